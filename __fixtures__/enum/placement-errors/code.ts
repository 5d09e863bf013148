import { Enum, EnumCount, Fields, Getter, Value, Variables, Variant } from "babel-plugin-derive/decorators";

@EnumCount
class Plain {}

@Variant({ rename: "x" })
class Alone {}

@Enum @Value @Variables @Fields
abstract class Shape {}

@Enum
class Mixed {
  static readonly One = new Mixed();
}
class Two extends Mixed {}

@Enum
class Side {
  @Getter static readonly Left = new Side();
}
