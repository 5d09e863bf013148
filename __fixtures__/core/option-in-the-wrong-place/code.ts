import { Fields, New, Skip } from "babel-plugin-derive/decorators";

@New({ default: 1 })
@Fields
class Server {
  @Fields({ renameAll: "snake" }) host = "";
  @Skip({ always: true }) cache = 0;
}
