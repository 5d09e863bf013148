import { ToString } from "babel-plugin-derive/decorators";
import { Base } from "./base.js";

@ToString({ only: ["hots"], fields: { pasword: { skip: true } } })
class Server {
  host = "";
  #password = "";
}

@ToString({ only: ["id"] })
class Sub extends Base {
  name = "";
}
