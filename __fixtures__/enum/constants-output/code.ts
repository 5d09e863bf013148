import { Enum, EnumCount } from "babel-plugin-derive/decorators";

@Enum @EnumCount
export class Side {
  static readonly Left = new Side();
  static readonly Right = new Side();
}
