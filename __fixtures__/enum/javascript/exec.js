import assert from "node:assert/strict";
import { Builder, Enum, EnumCount, EqualsAndHashCode, Getter, New, Setter, ToString, Variant, With } from "babel-plugin-derive/decorators";

@Builder
class Style {
  colour;
}

@Enum @EnumCount @New @Builder({ standalone: true }) @Getter @EqualsAndHashCode @ToString @With @Setter
class Shape {}
class Empty extends Shape {}
class Circle extends Shape {
  constructor(r) {
    super();
    this.r = r;
  }
}
class Rect extends Shape {
  w;
  h = 1;
}
@Variant({ subform: true })
class Styled extends Shape {
  @Builder({ subform: Style }) style;
  constructor(style) {
    super();
    this.style = style;
  }
}

assert.deepEqual([Shape.COUNT, Shape.VARIANTS], [4, ["Empty", "Circle", "Rect", "Styled"]]);
assert.deepEqual([empty(), circle(2), rect((b) => b.w(3))].map(String), ["Empty", "Circle { r: 2 }", "Rect { w: 3, h: 1 }"]);
assert.equal(styled().colour("red").build().style.colour, "red");
assert.ok(Shape.newRect(3).withH(2).equals(Shape.rect().w(3).build().setH(2)));
assert.deepEqual([circle(2).getR(), empty().getR()], [2, undefined]);
assert.equal(circle(2).match({ Circle: ({ r }) => r, _: () => 0 }), 2);

@Enum @ToString
class Side {
  static Left = new Side();
  static Right = Object.freeze(new this());
}

assert.deepEqual(Side.values().map(String), ["Left", "Right"]);
assert.ok(Side.parse("Right").isRight());
assert.throws(() => new Side().variantName(), /This Side is none of its variants/);
assert.throws(() => new Side().match({ _: () => 0 }), /This Side is none of its variants/);
