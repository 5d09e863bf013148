import { constantName as _constantName, isConstant as _isConstant, arm as _arm } from "babel-plugin-derive/runtime";
let _SideVariants;
export class Side {
  static readonly Left = new Side();
  static readonly Right = new Side();
  /** The names of the variants, in source order. */
  static get VARIANTS() {
    return _SideVariants || (_SideVariants = Object.freeze(["Left", "Right"]));
  }
  /** The name of this variant. */
  variantName() {
    switch (this) {
      case Side.Left:
        return "Left";
      case Side.Right:
        return "Right";
    }
    return Side[_constantName(this, Side, "Side", ["Left", "Right"])].variantName();
  }
  /** Whether this is the variant `Left`. */
  isLeft() {
    return _isConstant(this, Side.Left);
  }
  /** Whether this is the variant `Right`. */
  isRight() {
    return _isConstant(this, Side.Right);
  }
  /** Calls the case that is named after this variant, or else `_`. */
  match(cases) {
    return _arm(cases, _constantName(this, Side, "Side", ["Left", "Right"]))(this);
  }
  /** The constants, in source order. */
  static values() {
    return [Side.Left, Side.Right];
  }
  /** The constant with this name in `VARIANTS`. Throws if there is none. */
  static parse(name) {
    switch (name) {
      case "Left":
        return Side.Left;
      case "Right":
        return Side.Right;
    }
    throw new Error("Unknown Side " + JSON.stringify(name) + ". Expected one of: Left, Right.");
  }
  /** The number of variants. */
  static get COUNT() {
    return 2;
  }
}
