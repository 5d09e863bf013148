import assert from "node:assert/strict";
import { Enum, EqualsAndHashCode, ToString } from "babel-plugin-derive/decorators";

@Enum({ renameAll: "lowercase" }) @EqualsAndHashCode @ToString
class Side {
  static Left = new Side();
  static Right = new Side();
}

@Enum({ renameAll: "lowercase" }) @EqualsAndHashCode @ToString
class Frozen {
  static Left = Object.freeze(new Frozen());
  static Right = Object.freeze(new Frozen());
}

@Enum({ renameAll: "lowercase" }) @EqualsAndHashCode @ToString
class Guarded {
  static Left = new Guarded();
  static Right = new Guarded();
  #secret = 1;
}

function check(Kind, wrap) {
  const right = wrap(Kind.Right);
  assert.deepEqual([right.isLeft(), right.isRight()], [false, true]);
  assert.equal(right.match({ Left: () => 1, Right: () => 2 }), 2);
  assert.equal(right.variantName(), "right");
  assert.ok(right.equals(Kind.Right) && Kind.Right.equals(right) && right.equals(wrap(Kind.Right)));
  assert.ok(!right.equals(Kind.Left) && !right.equals(wrap(Kind.Left)) && !right.equals(null));
  assert.equal(right.hashCode(), Kind.Right.hashCode());
  assert.equal(String(right), "Right");
  assert.ok(!wrap(new Kind()).isRight() && !Object.assign(new Kind(), right).isRight());
  assert.throws(() => wrap(new Kind()).variantName(), /none of its variants/);
}

for (const Kind of [Side, Guarded]) check(Kind, (side) => new Proxy(side, {}));
check(Frozen, (side) => side);
assert.deepEqual(Side.Left, new Side());

// Nothing links a frozen object to a Proxy around it, so this refuses where it could only guess.
assert.throws(() => new Proxy(Frozen.Left, {}).variantName(), /none of its variants/);
