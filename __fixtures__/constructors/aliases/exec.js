import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, Clone, With } from "babel-plugin-derive/decorators";

@Builder @With @Clone @AllArgsConstructor
class Queue {
  constructor() {
    this.list = [];
    this.old = this.list;
  }
}

@Builder @With @Clone
class Failure extends Error {
  list = [];
  old = this.list;
}

for (const Class of [Queue, Failure]) {
  const built = Class.builder().list([1]).build();
  assert.equal(built.old, built.list);
  assert.deepEqual(Class.builder().list([1]).old([2]).build().old, [2]);
  assert.equal(built.withList([3]).old, built.old);

  const copy = built.clone();
  assert.equal(copy.old, copy.list);
  assert.notEqual(copy.list, built.list);
}
assert.deepEqual(Queue.withAllArgs([1]).old, [1]);

// The fix that the error for Object.defineProperty names.
@With
class Table {
  constructor(schema) {
    this.schema = schema;
    Object.defineProperty(this, "schema", { value: schema, enumerable: false, writable: false });
  }
}
assert.equal(new Table("a").withSchema("b").schema, "b");
assert.equal(new Table("a").with({}).schema, "a");
