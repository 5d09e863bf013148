import assert from "node:assert/strict";
import { Accessors, Getter, Setter } from "babel-plugin-derive/decorators";

@Accessors({ predicates: true, fields: { pin: { skip: true } } })
export class Account {
  private name = "Ann";
  #active = false;
  #pin = 1234;
  @Accessors readonly id: number = 1;
  @Accessors({ copy: true, mut: true, into: (tags: Iterable<string>) => Array.from(tags) }) tags: string[] = [];
  @Setter({ skip: true }) created = 5;
  @Getter({ rename: "mail" }) email = "";
}

const account = new Account().setName("Bo").setActive(true).setTags(new Set(["a"])).setEmail("a@b");
account.getTags().pop();
account.getTagsMut().push("b");
assert.deepEqual([account.getName(), account.isActive(), account.getTags()], ["Bo", true, ["a", "b"]]);
assert.deepEqual([account.getId(), account.getCreated(), account.mail()], [1, 5, "a@b"]);
assert.deepEqual(["setId", "setCreated", "getPin", "setPin"].filter((name) => name in account), []);

export class Single {
  @Accessors a = 1;
  b = 2;
}
assert.equal(new Single().setA(3).getA(), 3);
assert.ok(!("getB" in new Single()));
