import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { Account } from "./account.js";

@Builder({ template: "with{Name}", storage: { discount: 0 } })
export class Order {
  title!: string;
  quantity = 1;
  @Builder({ into: (euros: number) => euros * 100 }) cents!: number;
  @Builder({ build: (text: string) => new URL(text) }) link?: URL;
  @Builder({ each: "item" }) items!: string[];
  @Builder({ skip: true }) internal = 1;
}

assert.equal(JSON.stringify(Order.builder()), '{"discount":0}');
const draft = Order.builder().withTitle("t").withCents(5).withLink("https://example.com/").item("a").item("b");
const saved = JSON.stringify(draft);
assert.deepEqual(JSON.parse(saved), { title: "t", cents: 5, link: "https://example.com/", items: ["a", "b"], discount: 0 });
assert.deepEqual(Order.builder(draft.toJSON()).tryBuild(), draft.tryBuild());
assert.deepEqual(Order.builder(JSON.parse(saved) as { title: string; cents: number }).build(), draft.build());

@Builder
export class Admin extends Account {
  level?: number;
}
assert.equal(JSON.stringify(Admin.builder().level(2).id(1).role("root")), '{"id":1,"roles":["user","root"],"level":2}');
assert.equal(JSON.stringify(Admin.builder().id(1).build().toBuilder()), '{"id":1,"roles":["user"]}');

@Builder
export class Odd {
  toJSON = "";
}
assert.equal(Odd.builder().toJSON("a").build().toJSON, "a");
