import { Fields, Getter } from "babel-plugin-derive/decorators";

@Getter
@Fields
class Server {
  static FIELDS = [];
  host = "";
  getHost = "";
}
