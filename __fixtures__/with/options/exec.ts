import assert from "node:assert/strict";
import { With } from "babel-plugin-derive/decorators";

let conversions = 0;
export function toDate(text: string): Date {
  conversions++;
  return new Date(text);
}

@With({ without: true, rename: "copy", fields: { due: { into: toDate } } })
export class Task {
  title = "a";
  note?: string = "hi";
  urgent = true;
  pinned?: boolean;
  @With({ template: "using{Name}" }) tool = "pen";
  @With({ rename: "assignedTo" }) owner = "Ann";
  readonly due?: Date;
  constructor(due: Date | undefined = new Date(0)) {
    this.due = due;
  }
}

const task = new Task();
assert.deepEqual([task.withoutNote().note, task.withoutUrgent().urgent], [undefined, false]);
assert.deepEqual([task.withPinned().pinned, task.withPinned().withoutPinned().pinned], [true, undefined]);
assert.deepEqual([task.usingTool("ink").tool, task.assignedTo("Bo").owner], ["ink", "Bo"]);
// @ts-expect-error title is neither optional nor a boolean
assert.equal(task.withoutTitle, undefined);

assert.deepEqual(task.withDue("1970-01-01T00:00:01Z").withTitle("b").due, new Date(1000));
assert.deepEqual(task.copy({ due: "1970-01-01T00:00:02Z" }).due, new Date(2000));
assert.equal(conversions, 2);
assert.equal(task.withoutDue().withTitle("b").due, undefined);
assert.equal(task.copy({ due: undefined }).due, undefined);

export class Single {
  @With a = 1;
  b = 2;
}
const single = new Single();
single.b = 5;
assert.deepEqual({ ...single.withA(3) }, { a: 3, b: 5 });
assert.ok(!("withB" in single) && !("with" in single));
