import { ToString } from "babel-plugin-derive/decorators";

@ToString
export class Account {
  user = "ann";
  @ToString({ redact: true }) password = "secret-1";
  friend?: Account;
}
