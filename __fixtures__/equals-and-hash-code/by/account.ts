import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
export class Account {
  @EqualsAndHashCode({ by: (email: string) => email.toLowerCase() }) email = "";
}
