import assert from "node:assert/strict";
import { Builder, Enum, EnumCount, EqualsAndHashCode, Getter, New, ToString, Variant } from "babel-plugin-derive/decorators";

@Enum({ renameAll: "kebab-case" }) @EnumCount({ constName: "SIZE" })
@New @Builder @Getter @EqualsAndHashCode @ToString
export class Color {
  @Variant({ default: true }) static readonly Red = new Color(1);
  static readonly DarkRed = new Color(1);
  @Variant({ rename: "grün" }) static readonly Green = new Color(2);
  @Variant({ skip: true }) static readonly Unset = new Color(0);
  static readonly FALLBACK = Color.Red;
  static readonly BITS = 8;

  private constructor(readonly code: number) {}
}

assert.equal(Color.SIZE satisfies 3, 3);
assert.deepEqual(Color.VARIANTS, ["red", "dark-red", "grün"]);
assert.deepEqual((Color.values() satisfies Color[]).map((color) => color.getCode()), [1, 1, 2]);
Color.values().pop();
assert.equal(Color.values().length, 3);
assert.equal(Color.parse("dark-red"), Color.DarkRed);
for (const name of ["DarkRed", "unset", "constructor"]) {
  assert.throws(() => Color.parse(name), { message: `Unknown Color "${name}". Expected one of: red, dark-red, grün.` });
}
assert.deepEqual([Color.Green.variantName(), Color.Unset.variantName()], ["grün", "unset"]);
assert.deepEqual([Color.Red.isRed(), Color.DarkRed.isRed(), Color.Unset.isUnset()], [true, false, true]);

const rank = (color: Color): number => color.match({ Red: () => 1, DarkRed: () => 2, Green: (c) => c.code + 1, Unset: () => 0 });
assert.deepEqual([...Color.values(), Color.Unset].map(rank), [1, 2, 3, 0]);
// @ts-expect-error: a skipped variant needs its case too
assert.throws(() => Color.Unset.match({ Red: () => 1, DarkRed: () => 2, Green: () => 3 }), /no case for Unset/);

assert.equal(Color.default(), Color.Red);
assert.equal(Color.newGreen(), Color.Green);
assert.equal(Color.darkRed(), Color.DarkRed);
// @ts-expect-error: skipped
assert.equal(Color.newUnset, undefined);
assert.deepEqual([Color.Red.equals(Color.Red), Color.Red.equals(Color.DarkRed)], [true, false]);
assert.equal(Color.Red.hashCode(), Color.parse("red").hashCode());
assert.equal(String(Color.DarkRed), "DarkRed { code: 1 }");
