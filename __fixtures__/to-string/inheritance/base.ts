import { ToString } from "babel-plugin-derive/decorators";

@ToString({ fields: { id: { skip: false } } })
export class Account {
  #id = 1;
  #token = "t";
  kind = "account";
  @ToString({ redact: true }) password = "secret";
  @ToString({ skip: true }) salt = "s";
  owner?: unknown;
}
export class Verified extends Account {
  since = 2020;
}
