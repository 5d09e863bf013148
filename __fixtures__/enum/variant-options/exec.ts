import assert from "node:assert/strict";
import { Builder, Enum, EnumCount, New, Variant } from "babel-plugin-derive/decorators";

@Enum({ renameAll: "snake_case" }) @EnumCount @New @Builder
export abstract class System {}
export class FreeBSD extends System {}
@Variant({ rename: 'mac "OS"' })
export class MacOS extends System {}
@Variant({ case: "scream" })
export class PlanNine extends System {}
@Variant({ skip: true })
export class Legacy extends System {}
@Variant({ default: true })
export class Linux extends System {
  distribution!: string;
  modules!: string[];
  bits = 64;
  @Builder({ default: "bash" }) shell!: string;
}
export class Name extends System {}

assert.deepEqual(System.VARIANTS, ["free_bsd", 'mac "OS"', "PLAN_NINE", "linux", "name"]);
assert.equal(System.COUNT, 5);
assert.equal(System.newMacOS().variantName() satisfies 'mac "OS"', 'mac "OS"');
assert.ok(System.newFreeBSD().isFreeBSD());
assert.ok(System.freeBsd() instanceof FreeBSD);
assert.ok(System.name_() instanceof Name);
assert.equal(System.macOs().match({ MacOS: () => 1, _: () => 0 }), 1);
assert.equal(new Legacy().match({ Legacy: (legacy) => legacy.variantName(), _: () => "" }), "legacy");
// @ts-expect-error: skipped
assert.equal(System.newLegacy, undefined);
// @ts-expect-error: skipped
assert.equal(System.legacy, undefined);

const linux: Linux = System.default();
assert.deepEqual([linux.distribution, linux.modules, linux.bits, linux.shell], ["", [], 64, "bash"]);
assert.notEqual(System.default().modules, linux.modules);
