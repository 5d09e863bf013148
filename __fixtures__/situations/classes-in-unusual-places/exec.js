import assert from "node:assert/strict";
import { Builder, EqualsAndHashCode, New, ToString } from "babel-plugin-derive/decorators";
import Anonymous from "./anonymous.js";

assert.equal(Anonymous.builder().x(1).build().withX(2).x, 2);
assert.ok(Anonymous.new() instanceof Anonymous);

const Expression = @Builder @ToString class {
  x = 0;
};
assert.equal(String(Expression.builder().x(1).build()), "Expression { x: 1 }");

const Outer = @New @ToString class Inner {};
assert.equal(String(Outer.new()), "Inner");

const registry = { Entry: @Builder @ToString class { x = 0; }, all: [@New class { x = 3; }] };
assert.equal(String(registry.Entry.builder().x(2).build()), "Entry { x: 2 }");
assert.equal(registry.Entry.name, "Entry");
assert.equal(registry.all[0].new().x, 3);

// Each evaluation is a class of its own, with the variables of that call.
function define(start) {
  @Builder
  @EqualsAndHashCode
  class Local {
    @Builder({ default: start > 0 ? start : 0 }) x;
  }
  return Local;
}
const [One, Two] = [define(1), define(2)];
assert.deepEqual([One.builder().build().x, Two.builder().build().x], [1, 2]);
assert.ok(!One.builder().x(0).build().equals(Two.builder().x(0).build()));

const mixin = (Base, tag) => @Builder class extends Base { @Builder({ compute: () => tag }) tag; };
const [A, B] = [mixin(One, "a"), mixin(Two, "b")];
assert.deepEqual([A, B].map((each) => each.builder().build()).map(({ x, tag }) => [x, tag]), [[1, "a"], [2, "b"]]);

const inLoop = [];
for (const n of [1, 2]) inLoop.push(@Builder class { @Builder({ compute: () => n }) n; });
assert.deepEqual(inLoop.map((each) => each.builder().build().n), [1, 2]);
