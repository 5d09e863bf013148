import assert from "node:assert/strict";
import { Skip, With } from "babel-plugin-derive/decorators";

@With
export class Profile<T> {
  readonly name: string = "Ann";
  note?: string | null = "hi";
  tags = ["a"];
  verbose = false;
  #token = "t";
  @Skip visits = 0;
  @With({ skip: true }) id = 0;
  greet = () => this.name;
  constructor(private data: T) {}
  state(): [string, T] {
    return [this.#token, this.data];
  }
}

const original = new Profile(1).withToken("u");
original.visits = 3;
original.id = 4;
const copy: Profile<number> = original.withName("Bo");
assert.deepEqual([original.name, copy.name, copy.greet()], ["Ann", "Bo", "Bo"]);
assert.deepEqual([copy.state(), copy.visits, copy.id], [["u", 1], 3, 4]);
assert.equal(copy.tags, original.tags);

const several = original.with({ note: null, token: "", data: 0 });
assert.deepEqual([several.name, several.note, several.state()], ["Ann", null, ["", 0]]);
assert.equal(original.with({}).note, "hi");
assert.notEqual(original.with({}), original);
assert.equal(original.with({ note: undefined }).note, undefined);
assert.equal(original.withNote(undefined).withName("Bo").note, undefined);
assert.equal(copy.with({ name: undefined }).name, "Bo");
// @ts-expect-error name is not optional
assert.equal(copy.withName(undefined).name, "Bo");
// @ts-expect-error id is skipped
assert.equal(original.with({ id: 9 }).id, 4);
// @ts-expect-error T is number
() => original.withData("a");

assert.equal(original.withVerbose().verbose, true);
assert.equal(original.withVerbose().withVerbose(false).verbose, false);
assert.equal(original.withVerbose(undefined).verbose, false);
