import assert from "node:assert/strict";
import { Builder, Clone, With } from "babel-plugin-derive/decorators";
import { Entity } from "./base.js";

interface Line {
  sku: string;
}

@Builder @With @Clone
export class Order {
  @Builder({ each: "line" }) readonly lines: readonly Line[];
  readonly prices: Readonly<Record<string, number>>;
  constructor(lines: readonly Line[], prices: Readonly<Record<string, number>>) {
    this.lines = Object.freeze([...lines]);
    this.prices = Object.freeze({ ...prices });
  }
}

@Builder @With @Clone
export class Sealed {
  readonly lines: readonly Line[];
  constructor(lines: readonly Line[]) {
    this.lines = Object.freeze([...lines]);
    Object.freeze(this);
  }
}

@Builder @With @Clone
export class Stored extends Entity {
  readonly lines: readonly Line[];
  constructor(lines: readonly Line[]) {
    super();
    this.lines = Object.freeze([...lines]);
    Object.freeze(this);
  }
}

const pen = { sku: "pen" };
const order = new Order([pen], { pen: 2 });

for (const original of [order, new Sealed([pen]), new Stored([pen])]) {
  for (const copy of [original.with({}), original.toBuilder().build(), original.clone()]) {
    assert.deepEqual(copy, original);
    assert.deepEqual(Object.values(copy).map(Object.isFrozen), Object.values(original).map(Object.isFrozen));
  }
  assert.notEqual(original.clone().lines[0], pen);
}

const longer = order.toBuilder().line({ sku: "ink" }).build();
assert.deepEqual([longer.lines, Object.isFrozen(longer.lines)], [[pen, { sku: "ink" }], true]);

// What the constructor makes of a value a second time does not replace that value.
@Builder @Clone
export class Prefixed {
  readonly names: readonly string[];
  constructor(names: readonly string[]) {
    this.names = Object.freeze(names.map((name) => `#${name}`));
  }
}
for (const { names } of [new Prefixed(["a"]).clone(), new Prefixed(["a"]).toBuilder().build()])
  assert.deepEqual([names, Object.isFrozen(names)], [["#a"], true]);

// The list is reached before the team that holds it, and is only half cloned when that is constructed.
@Clone
export class Team {
  readonly members: readonly { team?: Team }[];
  constructor(members: readonly { team?: Team }[]) {
    this.members = Object.freeze([...members]);
    for (const member of members) member.team = this;
  }
}

@Clone
export class Roster {
  constructor(readonly members: readonly { team?: Team }[]) {}
}
const { members } = new Roster(new Team([{}, {}]).members).clone();
assert.deepEqual([members.length, Object.isFrozen(members)], [2, true]);
assert.equal(members[1]!.team!.members, members);

// A value that the caller has frozen is no rule of the class, so a copy can be edited.
@Builder @Clone
export class Draft {
  constructor(public words: string[]) {}
}
const draft = new Draft(["a"]);
Object.freeze(draft.words);
assert.equal(draft.clone().words.push("b"), 2);
assert.equal(draft.toBuilder().build().words.push("b"), 2);
