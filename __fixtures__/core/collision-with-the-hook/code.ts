import { Fields } from "babel-plugin-derive/decorators";

@Fields
export class Formula {
  text = "";
  static $derive(): void {}
}
