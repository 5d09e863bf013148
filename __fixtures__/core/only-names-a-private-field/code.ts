import { ToString } from "babel-plugin-derive/decorators";

@ToString({ only: ["token"] })
class Session {
  #token = "";
}
