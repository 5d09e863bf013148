import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode({ by: String })
export class User {
  @EqualsAndHashCode({ by: "id" }) team = { id: 1 };
}
