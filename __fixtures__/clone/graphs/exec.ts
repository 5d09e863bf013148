import assert from "node:assert/strict";
import { Check, Clone } from "babel-plugin-derive/decorators";

@Clone
export class Tree {
  children: Tree[] = [];
  constructor(readonly name: string, public parent?: Tree) {}
  @Check isHeld(): void {
    if (this.parent && !this.parent.children.includes(this)) throw new Error("not its parent's child");
  }
}

const root = new Tree("root");
const leaf = new Tree("leaf", root);
root.children.push(leaf, leaf);
for (const top of [root.clone(), leaf.clone().parent!]) {
  const [first, second] = top.children;
  assert.deepEqual([top !== root, first !== leaf, first === second, first!.parent === top], [true, true, true, true]);
}
assert.deepEqual(root.children, [leaf, leaf]);

// The cycle runs through constructor parameters alone.
@Clone
export class Ring {
  constructor(readonly id: number, public next?: Ring) {}
}
const one = new Ring(1);
one.next = new Ring(2, one);
const cloned = one.clone();
assert.deepEqual([cloned !== one, cloned.next !== one.next, cloned.next!.id, cloned.next!.next === cloned], [true, true, 2, true]);

@Clone
export class Pair {
  readonly left: number[];
  readonly right: number[];
  constructor(init: { left: number[]; right: number[] }) {
    init.left.push(0);
    this.left = init.left;
    this.right = init.right;
    Object.freeze(this);
  }
}
const shared = [1];
const pair = new Pair({ left: shared, right: shared }).clone();
assert.deepEqual([pair.left, shared, pair.left === pair.right, pair.left === shared, Object.isFrozen(pair)], [[1, 0], [1, 0], true, false, true]);

// Constructors that link what they are given to the new instance.
@Clone
export class Folder {
  parent?: Folder;
  constructor(readonly children: Folder[] = []) {
    for (const child of children) child.parent = this;
  }
}
const inner = new Folder();
const outer = new Folder([inner]);
for (const top of [outer.clone(), inner.clone().parent!]) {
  assert.deepEqual([top !== outer, top.children.length, top.children[0]!.parent === top, inner.parent === outer], [true, 1, true, true]);
}

@Clone
export class Member {
  members: Member[] = [];
  constructor(readonly group?: Member) {
    group?.members.push(this);
  }
}
const group = new Member();
const member = new Member(group).clone();
assert.deepEqual([group.members.length, member.group!.members.length, member.group!.members[0] === member], [1, 1, true]);
