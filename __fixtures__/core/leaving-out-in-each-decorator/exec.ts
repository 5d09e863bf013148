import assert from "node:assert/strict";
import * as d from "babel-plugin-derive/decorators";
import { fromObject } from "babel-plugin-derive/extract";

// Each decorator is told to leave out `extra`: here with `only`, below with `fields`.
@d.NoArgsConstructor({ only: ["size"] })
@d.Make({ only: ["size"] })
@d.Setter({ only: ["size"] })
@d.Variables({ only: ["size"] })
@d.Assign({ only: ["size"] })
@d.ComponentFrom({ only: ["size"] })
@d.ComponentsAssign({ only: ["size"] })
@d.FromComponents({ only: ["size"] })
@d.Extract({ only: ["size"] })
export class Chosen {
  size!: number;
  extra = 7;
}

const chosen = Chosen.withNoArgs();
assert.deepEqual([chosen.size, chosen.extra], [0, 7]);
assert.deepEqual([...chosen.setSize(1).variables()], [["Chosen.size", "1"]]);
// @ts-expect-error
assert.equal(chosen.setExtra, undefined);
chosen.assign(2);
assert.deepEqual([chosen.component(Number), chosen.extra], [2, 7]);
chosen.componentsAssign([3]);
for (const each of [chosen, Chosen.make(3), Chosen.fromComponents([3]), Chosen.extractSync(fromObject({ size: 3, extra: 9 }))])
  assert.deepEqual([each.size, each.extra], [3, 7]);
// @ts-expect-error
assert.throws(() => Chosen.make(3, 9), /takes 0 or 1 arguments/);
// @ts-expect-error
assert.throws(() => Chosen.fromComponents([3, 9]), /takes 1 parts/);

@d.AllArgsConstructor({ fields: { extra: { skip: true } } })
@d.NoArgsConstructor({ fields: { size: { default: 5 } } })
@d.Make({ fields: { extra: { skip: true } } })
@d.Newtype({ fields: { extra: { skip: true } } })
@d.EqualsAndHashCode({ fields: { extra: { skip: true } } })
@d.Fields({ fields: { extra: { skip: true } } })
@d.Assign({ fields: { extra: { skip: true } } })
@d.ComponentFrom({ fields: { extra: { skip: true } } })
@d.ComponentsAssign({ fields: { extra: { skip: true } } })
@d.FromComponents({ fields: { extra: { skip: true } } })
export class Skipped {
  size!: number;
  extra = 7;
}

assert.deepEqual(Skipped.FIELDS satisfies readonly ["size"], ["size"]);
const skipped = Skipped.withNoArgs();
assert.equal(skipped.into() satisfies number, 5);
skipped.assign(2);
assert.equal(skipped.component(Number), 2);
skipped.componentsAssign([3]);
for (const each of [skipped, Skipped.withAllArgs(3), Skipped.make(3), Skipped.from(3), Skipped.fromComponents([3])])
  assert.deepEqual([each.size, each.extra], [3, 7]);
skipped.extra = 9;
assert.ok(skipped.equals(Skipped.make(3)));
// @ts-expect-error
assert.equal(Skipped.withAllArgs(3, 9).extra, 7);

// A decorator that stands for several passes these on to each.
@d.Value({ only: ["size"] })
@d.ComponentModel({ only: ["size"] })
export class ChosenParts {
  size!: number;
  extra = 7;
}

@d.Value({ fields: { extra: { skip: true } } })
@d.ComponentModel({ fields: { extra: { skip: true } } })
export class SkippedParts {
  size!: number;
  extra = 7;
}

for (const Parts of [ChosenParts, SkippedParts]) {
  const parts = Parts.fromComponents([3]);
  parts.extra = 9;
  assert.ok(parts.equals(Parts.withAllArgs(3)));
  assert.match(String(parts.impute(4)), /Parts \{ size: 4 \}$/);
  // @ts-expect-error
  assert.equal(parts.getExtra, undefined);
}

@d.Accessors({ only: ["label"] })
@d.ComponentFrom
export class Stamped {
  label = "";
  @d.ComponentFrom({ type: Date }) at: { getTime(): number } = new Date(1);
}

assert.equal(new Stamped().setLabel("a").getLabel(), "a");
// @ts-expect-error
assert.equal(new Stamped().getAt, undefined);
assert.equal(new Stamped().component(Date).getTime(), 1);
