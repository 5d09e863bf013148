import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder({ pattern: "immutable" })
export class Query {
  table!: string;
  limit = 10;
  @Builder({ each: "where" }) conditions!: string[];
}

const users = Query.builder().table("users").where("active");
const few = users.limit(1).where("admin");
assert.notEqual(few, users);
assert.deepEqual([users.build().limit, users.build().conditions], [10, ["active"]]);
assert.deepEqual([few.build().limit, few.build().conditions], [1, ["active", "admin"]]);
const copy = few.build().toBuilder();
copy.limit(5);
assert.equal(copy.build().limit, 1);

@Builder({ pattern: "owned" })
export class Ticket {
  seat!: number;
  @Builder({ each: "extra" }) extras!: string[];
}

const SPENT = /This builder was already used/;
const start = Ticket.builder();
const seated = start.seat(1);
assert.throws(() => start.seat(2), SPENT);
const fed = seated.extra("meal");
assert.throws(() => seated.build(), SPENT);
assert.throws(() => seated.extra("bag"), SPENT);
assert.deepEqual(fed.build().extras, ["meal"]);
assert.throws(() => fed.build(), SPENT);
const again = fed.tryBuild();
assert.ok(!again.ok);
assert.match(again.error.message, SPENT);

@Builder({ pattern: "mutable", checked: false })
export class Form {
  title!: string;
}

const form = Form.builder();
assert.throws(() => form.build(), { missing: ["title"] });
form.title("Survey");
assert.equal(form.build().title, "Survey");
