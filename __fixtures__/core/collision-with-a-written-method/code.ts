import { Getter } from "babel-plugin-derive/decorators";

class Server {
  @Getter host = "";
  getHost() {}
}
