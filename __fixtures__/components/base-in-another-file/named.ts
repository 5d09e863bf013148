import { Assign, ComponentFrom } from "babel-plugin-derive/decorators";

@Assign
@ComponentFrom
export class Named {
  name = "";
}
