import assert from "node:assert/strict";
import { Clone, Enum } from "babel-plugin-derive/decorators";
import { Entity, Plain } from "./entity.js";

@Clone
export class User extends Entity {
  friends: User[] = [];
  constructor(keys: number[]) {
    super(keys, "user");
  }
}

const user = new User([1]);
user.friends.push(user);
user.kind = "admin";
for (const original of [user, Object.assign(user.clone(), { added: [2] })]) {
  const copy: User = original.clone();
  assert.deepEqual([copy, copy.tags(), copy.friends[0] === copy], [original, ["new"], true]);
  assert.deepEqual([copy.ids === original.ids, copy.tags() === original.tags()], [false, false]);
}

@Clone
export class OnPlain extends Plain {}
const plain = new OnPlain();
assert.deepEqual([plain.clone(), plain.clone().deep.a.b.c === plain.deep.a.b.c], [plain, false]);

class Guest extends User {}
assert.throws(() => new Guest([]).clone(), /Add @Clone to Guest/);

class Written extends User {
  override clone(): this {
    return new Written([9]) as this;
  }
}
const host = new User([]);
host.friends.push(new Written([]));
assert.deepEqual(host.clone().friends[0]!.ids, [9]);

@Enum @Clone
export abstract class Shape {}
export class Polygon extends Shape {
  constructor(readonly points: number[]) {
    super();
  }
}
const polygon = new Polygon([1]);
assert.deepEqual([polygon.clone(), polygon.clone().points === polygon.points], [polygon, false]);
