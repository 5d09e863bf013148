import { Getter, New } from "babel-plugin-derive/decorators";

@New({ rename: "from-parts" })
class Server {
  @Getter({ rename: "constructor" }) host = "";
  @Getter({ rename: "__proto__" }) port = 0;
}
