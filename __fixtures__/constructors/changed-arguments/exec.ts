import assert from "node:assert/strict";
import { Builder, Clone, Creator, With } from "babel-plugin-derive/decorators";
import { known, Plain, Queue, Request, ROUND, withMarker, type Options } from "./request.js";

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

// What an imported function does is not seen, so a collection that it converts is copied first.
@Builder @With @Clone
export class Marked {
  list: string[];
  constructor(list?: string[]) {
    this.list = withMarker(list ?? []);
  }
}
assertFaithful(() => new Marked(["a"]));
assert.deepEqual(new Marked().withList(["b"]).list, ["b", "marker"]);

@Builder @With @Clone
export class MarkedAgain extends Marked {
  constructor(list: string[], public size: number) {
    super(list);
  }
}
assertFaithful(() => new MarkedAgain(["a"], 1));

@Builder @With @Clone
export class MarkedByTable extends Plain {
  list: string[];
  constructor(list: string[]) {
    super();
    this.list = withMarker(list);
  }
  @Creator static of(list: string[]): MarkedByTable {
    return new MarkedByTable(list);
  }
}
assertFaithful(() => new MarkedByTable(["a"]));

// Any other object is given as it is, since the function may know it.
@Builder @With
export class Shaped {
  shape: { name: string };
  constructor(shape: { name: string }) {
    this.shape = known(shape);
  }
}
assert.equal(new Shaped(ROUND).with({}).toBuilder().build().shape, ROUND);
