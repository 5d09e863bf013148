import { Accessors } from "babel-plugin-derive/decorators";

@Accessors({ template: "the{Name}" })
export class User {
  name = "";
}
