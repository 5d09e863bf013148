import assert from "node:assert/strict";
import { Setter } from "babel-plugin-derive/decorators";

@Setter
export class User<T> {
  name = "Ann";
  age = 30;
  note?: string = "hi";
  partner: string | null = "Bo";
  readonly id = 1;
  #data?: T;
  @Setter({ skip: true }) role = "guest";
  constructor(private level: number) {}
  state(): [T | undefined, number] {
    return [this.#data, this.level];
  }
}
@Setter
export class Admin extends User<boolean> {
  scope = "all";
}

const admin = new Admin(1);
const same: Admin = admin.setName("").setAge(0).setScope("none").setPartner(null).setData(false).setLevel(2);
assert.equal(same, admin);
assert.deepEqual([admin.name, admin.age, admin.scope, admin.partner, admin.state()], ["", 0, "none", null, [false, 2]]);
assert.equal(admin.setNote(undefined).note, undefined);
// @ts-expect-error age is not optional
assert.equal(admin.setAge(undefined).age, 0);
// @ts-expect-error id is readonly
assert.equal(admin.setId, undefined);
// @ts-expect-error role is skipped
assert.equal(admin.setRole, undefined);
// @ts-expect-error T is boolean
() => admin.setData("yes");
