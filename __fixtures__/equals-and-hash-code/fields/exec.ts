import assert from "node:assert/strict";
import { EqualsAndHashCode, Skip } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
export class Reading {
  value = NaN;
  unit?: string;
  valid?: boolean;
  samples: number[] = [NaN, 0];
  at?: Date;
  #token = "t";
  @EqualsAndHashCode({ skip: true }) cache = Math.random();
  @Skip seen = Math.random();
  onChange = () => this.value;
  retoken(): this {
    this.#token = "u";
    return this;
  }
}

const changed = (changes: Partial<Reading>) => Object.assign(new Reading(), changes);
const reading = new Reading();
const hash: number = reading.hashCode();
assert.equal(hash, hash | 0);
assert.equal(reading.equals(changed({ samples: [NaN, -0] })) satisfies boolean, true);
assert.equal(changed({ samples: [NaN, -0] }).hashCode(), hash);
for (const changes of [{ value: 1 }, { unit: "" }, { valid: false }, { samples: [NaN] }, { at: new Date(0) }]) {
  assert.equal(reading.equals(changed(changes)), false);
}
assert.equal(reading.equals(new Reading().retoken()), false);
for (const other of [null, undefined, 1, "a", { ...reading }]) assert.equal(reading.equals(other), false);

@EqualsAndHashCode({ only: ["id"] })
export class Entity {
  constructor(readonly id: number, readonly name: string) {}
}
assert.ok(new Entity(1, "a").equals(new Entity(1, "b")));
assert.ok(!new Entity(1, "a").equals(new Entity(2, "a")));
