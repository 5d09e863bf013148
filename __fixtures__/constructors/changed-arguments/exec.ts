import assert from "node:assert/strict";
import { Builder, Clone, With } from "babel-plugin-derive/decorators";
import { Queue, Request, type Options } from "./request.js";

interface Copyable {
  with(changes: object): object;
  toBuilder(): { build(): object };
  clone(): object;
}

/** Each kind of copy has what the original has, and leaves that as it was. */
function assertFaithful(make: () => Copyable): void {
  const original = make();
  assert.deepEqual([original.with({}), original.toBuilder().build(), original.clone()], [make(), make(), make()]);
  assert.deepEqual(original, make());
}

function addDefaults(_label: string, list: string[]): void {
  list.push("default");
}

@Builder @With @Clone
export class ByHelper {
  constructor(public list: string[]) {
    addDefaults("list", list);
  }
}
assertFaithful(() => new ByHelper(["a"]));
assert.deepEqual(new ByHelper([]).withList(["b"]).list, ["b", "default"]);

@Builder @With @Clone
export class Nested {
  constructor(public given: Options, public stored: Options) {
    given.headers.push("accept");
    this.stored.headers.push("host");
  }
}
assertFaithful(() => new Nested({ headers: [] }, { headers: [] }));

@Builder @With @Clone
export class Signed extends Request {
  constructor(options: Options) {
    super(options);
    this.options.headers.push("signature");
  }
}
assertFaithful(() => new Signed({ headers: [] }));

@Builder @With @Clone
export class Redeclared extends Queue {
  constructor(public override jobs: string[]) {
    super(jobs);
  }
}
assertFaithful(() => new Redeclared([]));

// A function that only looks is given the very object.
const looked: string[][] = [];
function note(list: string[]): void {
  looked.push(list);
}

@With
export class Noted {
  constructor(public list: string[]) {
    note(list);
  }
}
new Noted([]).with({});
assert.equal(looked[0], looked[1]);
