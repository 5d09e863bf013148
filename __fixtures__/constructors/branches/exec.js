import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, Clone, EqualsAndHashCode, Fields, ToString, With } from "babel-plugin-derive/decorators";

const copiesOf = (value) => [value.with({}), value.toBuilder().build(), value.clone()];

// What a constructor assigns in a branch is compared, printed and changeable.
@Builder @With @Clone @EqualsAndHashCode @ToString @Fields
class Flag {
  constructor(s) {
    if (s[0] === "-") this.name = s.slice(1);
    else this.name = s;
  }
}

assert.equal(new Flag("-a").equals(new Flag("a")), true);
assert.equal(new Flag("a").equals(new Flag("b")), false);
assert.equal(String(new Flag("-a")), 'Flag { name: "a" }');
assert.equal(new Flag("a").with({ name: "b" }).name, "b");
assert.equal(new Flag("a").withName("-b").name, "b");
assert.equal(Flag.builder().name("c").build().name, "c");
for (const copy of copiesOf(new Flag("--a"))) assert.equal(copy.name, "-a");
assert.deepEqual(Flag.FIELDS, []);

// A copy lacks what its original lacks.
@Builder @With @Clone @AllArgsConstructor
class Store {
  constructor(o = {}) {
    if (o.path) this.path = `${o.path}/`;
    else this.temp = true;
    if (this.temp) this.path = "tmp/";
    this.open = true;
  }
}

assert.deepEqual({ ...Store.withAllArgs(false) }, { temp: true, path: "tmp/", open: false });
assert.equal(Store.builder().build().temp, true);
const store = new Store({ path: "a" });
for (const copy of copiesOf(store)) assert.deepEqual(copy, store);
delete store.open;
for (const copy of copiesOf(store)) assert.deepEqual({ ...copy }, { path: "a/" });
assert.deepEqual({ ...store.withTemp(false) }, { path: "a/", temp: false });
assert.deepEqual({ ...store.toBuilder().open(1).build() }, { path: "a/", open: 1 });

// The same on a base that is only known at run time.
const baseOf = (Class) => Class;
class Plain {
  cache = 1;
}
@Builder @With @Clone
class Drawer extends baseOf(Plain) {
  label = "";
}
@Builder @With @Clone
class Failure extends Error {
  label = "";
}
for (const value of [new Drawer(), new Failure()]) {
  delete value.cache;
  delete value.label;
  for (const copy of copiesOf(value)) assert.deepEqual(Object.keys(copy), []);
}
