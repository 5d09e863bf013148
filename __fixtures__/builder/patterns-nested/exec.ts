import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ pattern: "immutable" })
export class Frozen {
  text!: string;
}
@Builder({ pattern: "owned" })
export class Owned {
  text!: string;
}
@Builder
export class Plain {
  text!: string;
}

@Builder({ pattern: "immutable" })
export class ImmutableParent {
  @Builder({ subform: true }) plain?: Plain;
  @Builder({ subform: true, each: "owned" }) all!: Owned[];
}

const root = ImmutableParent.builder().owned((b) => b.text("first"));
const left = root.plain().text("left").end();
const list = root.all().add().text("second").end();
const longer = list.add((b) => b.text("third"));
const texts = (parent: { all: { text: string }[] }) => parent.all.map(({ text }) => text);
assert.equal(root.build().plain, undefined);
assert.equal(left.build().plain?.text, "left");
assert.deepEqual(texts(longer.end().build()), ["first", "second", "third"]);
assert.deepEqual(texts(list.end().build()), ["first", "second"]);
assert.deepEqual(texts(root.build()), ["first"]);
assert.throws(() => root.all((entries) => void entries.add((b) => b.text("lost"))), /must return the list/);

@Builder({ pattern: "owned" })
export class OwnedParent {
  @Builder({ subform: true }) frozen?: Frozen;
  @Builder({ subform: true, each: "plain" }) all!: Plain[];
}

const owner = OwnedParent.builder();
const opened = owner.frozen().text("a");
assert.equal(opened.end().plain().text("b").end().build().frozen?.text, "a");
assert.throws(() => opened.end(), /This builder was already used/);
assert.throws(() => owner.plain((b) => b.text("c")), /This builder was already used/);
const entries = OwnedParent.builder().all();
assert.deepEqual(texts(entries.add((b) => b.text("a")).end().build()), ["a"]);
assert.throws(() => entries.end(), /This builder was already used/);

@Builder
export class MutableParent {
  @Builder({ subform: true }) frozen?: Frozen;
  @Builder({ subform: true, each: "owned" }) all!: Owned[];
}

const parent = MutableParent.builder();
const entry = parent.owned().text("a");
assert.equal(entry.end(), parent);
assert.throws(() => entry.end(), /This builder was already used/);
parent.all((items) => {
  items.add((b) => b.text("b"));
  items.add((b) => b.text("c"));
});
assert.deepEqual(texts(parent.build()), ["a", "b", "c"]);
// @ts-expect-error: the callback must return the builder
assert.throws(() => parent.frozen((b) => void b.text("lost")), /must return the builder of Frozen/);
