import assert from "node:assert/strict";
import { Enum, Variant } from "babel-plugin-derive/decorators";

@Enum({ renameAll: "lower" })
export class Color {
  static readonly Red = new Color();
  @Variant({ fallback: true }) static readonly Other = new Color();
  @Variant({ skip: true }) static readonly Hidden = new Color();
}

assert.equal(Color.parse("red"), Color.Red);
for (const name of ["other", "Red", "hidden", "", "constructor"]) assert.equal(Color.parse(name), Color.Other);
assert.deepEqual(Color.VARIANTS, ["red", "other"]);
