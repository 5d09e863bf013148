import { Builder, Enum, Variant } from "babel-plugin-derive/decorators";

@Enum @Builder({ validate: () => {}, standalone: "shape" })
abstract class Shape {}
@Variant({ subform: true }) class Empty extends Shape {}
@Variant({ subform: true })
class Line extends Shape {
  constructor(readonly from: number, readonly to: number) { super(); }
}
@Variant({ subform: true })
class Circle extends Shape {
  constructor(readonly r: number) { super(); }
}
@Variant({ scalar: true, subform: true })
class Rect extends Shape {
  w!: number;
}

@Enum @Builder
class Side {
  @Variant({ subform: true }) static readonly Left = new Side();
}
