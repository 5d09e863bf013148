import { ToString } from "babel-plugin-derive/decorators";

@ToString({ only: ["token"] })
export class Session {
  #token = "";
}

@ToString({ redact: true })
export class Login {
  @ToString({ rename: "b" }) a = 1;
  b = 2;
}
