import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";
import { Tagged } from "./tagged.js";

@Builder @With
export class Counted {
  items: number[] = [];
  byId = new Map<number, string>();
  total = 0;
  constructor(readonly count: number) {
    for (let i = 0; i < count; i++) {
      this.items.push(i);
      if (!this.byId.has(i)) this.byId.set(i, `#${i}`);
      this.total += i;
    }
  }
}
assert.deepEqual(Counted.builder().count(3).build(), new Counted(3));
assert.deepEqual(Counted.builder().count(3).items([9]).build().items, [9]);
assert.deepEqual(new Counted(3).with({}).toBuilder().build(), new Counted(3));

@Builder @With
export class Draft extends Tagged {
  constructor(owners: string[]) {
    super(owners);
    this.tags.push("draft");
    this.owners.push("editor");
  }
}
const draft = new Draft(["ann"]);
assert.deepEqual([draft.with({}), draft.toBuilder().build()], [new Draft(["ann"]), new Draft(["ann"])]);
assert.deepEqual({ ...draft }, { owners: ["ann", "editor"], tags: ["draft"] });
assert.deepEqual(Draft.builder().owners([]).build().tags, ["draft"]);
assert.deepEqual(draft.withTags(["final"]).tags, ["final"]);
