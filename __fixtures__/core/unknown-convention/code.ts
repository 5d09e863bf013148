import { Fields } from "babel-plugin-derive/decorators";

@Fields({ renameAll: "snake-case" })
class Server {
  @Fields({ case: "Train" }) host = "";
}
