import { Enum, Getter, New } from "babel-plugin-derive/decorators";

@Enum
class Mixed {
  static readonly None = new Mixed();
}
class Some extends Mixed {}

@Enum
class Color {
  @Getter static readonly Red = new Color();
}

@Enum
@New
abstract class Shape {}
abstract class Polygon extends Shape {}
export default class extends Shape {}
