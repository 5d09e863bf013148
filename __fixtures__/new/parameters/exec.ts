import assert from "node:assert/strict";
import { New, Skip, type Phantom } from "babel-plugin-derive/decorators";

@New
export class Task {
  static count = 0;
  title!: string;
  note?: string;
  owner!: string;
  done = false;
  tags: string[] = [];
  due: Date | undefined;
  onDone = () => this.title;
  @Skip cache?: number;
  unit!: Phantom<"task">;
}

const task: Task = Task.new("Write", undefined, "Ann");
assert.ok(task instanceof Task);
assert.deepEqual([task.title, task.note, task.owner, task.done, task.due], ["Write", undefined, "Ann", false, undefined]);
assert.equal(task.onDone(), "Write");
assert.notEqual(task.tags, Task.new("Write", undefined, "Ann").tags);
assert.deepEqual(Task.new("Write", "soon", "Ann", new Date(5)).due, new Date(5));
// @ts-expect-error only trailing optional fields may be left out
() => Task.new("Write", "Ann");
// @ts-expect-error a skipped field is no parameter
() => Task.new("Write", "soon", "Ann", undefined, 1);

@New({ rename: "of" })
export class Box<T extends { id: number } = { id: number }> {
  #content: T;
  constructor(content: T, private readonly label: string, readonly size = 1) {
    this.#content = content;
  }
  open(): [T, string] {
    return [this.#content, this.label];
  }
}

const box: Box<{ id: number; name: string }> = Box.of({ id: 1, name: "a" }, "top");
assert.deepEqual(box.open(), [{ id: 1, name: "a" }, "top"]);
assert.equal(box.size, 1);
// @ts-expect-error the bound holds
() => Box.of("text", "top");

@New
export class Marker {}
assert.ok(Marker.new() instanceof Marker);
