import { Fields } from "babel-plugin-derive/decorators";

@Fields({ renameAll: "snake" })
class Server {
  logDir = "";
  log_dir = "";
}
