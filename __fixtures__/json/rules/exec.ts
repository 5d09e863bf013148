import assert from "node:assert/strict";
import { Check, Json } from "babel-plugin-derive/decorators";
import { z } from "zod";
import { Account, Slug } from "./parts.js";

interface Reader {
  "~standard": { validate(data: unknown): { issues?: { path: unknown[]; message: string }[] } };
}
const issuesOf = (reader: Reader, data: unknown): string[] =>
  (reader["~standard"].validate(data).issues ?? []).map(({ path, message }) => `${path.join(".")}: ${message}`);

@Json({ renameAll: "snake_case" })
export class Signup extends Account {
  @Check({ integer: true, minimum: 18, message: "Adults only." }) age!: number;
  @Check({ maxItems: 2, items: { minLength: 1 } }) tagList: string[] = [];
  @Check({ maxLength: 3 }) @Json({ alias: ["nick"] }) nickName?: string;
  pages: Slug[] = [];
}

const good = { email_address: "ann@example.com", age: 18 };
assert.deepEqual(issuesOf(Signup, { ...good, nick_name: null, pages: ["a-b"] }), []);
// Each broken rule is an issue at its path, beside the others.
assert.deepEqual(
  issuesOf(Signup, { email_address: "ann", level: "1", age: 17, tag_list: ["a", "", "c"], nick: "Annie", pages: ["A"] }),
  [
    "email_address: Expected an email address.",
    "level: Expected a finite number.",
    "age: Adults only.",
    "tag_list: Expected at most 2 items.",
    "tag_list.1: Expected at least 1 character.",
    "nick: Expected at most 3 characters.",
    "pages.0: No slug.",
  ],
);
// Methods run once all rules hold.
const robot = { ...good, email_address: "robot@example.com" };
assert.deepEqual([issuesOf(Signup, robot), issuesOf(Signup, { ...robot, age: 1 })], [[": No robots."], ["age: Adults only."]]);

// A plain object made from a class's fields obeys their rules, gets no default, and runs no method.
const Patch = Json.of<Partial<Account>>();
assert.deepEqual(Patch.fromJSON({ email_address: "robot@example.com" }), { emailAddress: "robot@example.com" });
assert.deepEqual(issuesOf(Patch, { level: 0 }), ["level: Expected at least 1."]);

const Range = Json.of<{ lowEnd: number; names?: string[] }>({
  renameAll: "kebab-case",
  fields: { lowEnd: { check: { exclusiveMinimum: 0 } }, names: { check: { uniqueItems: true } } },
});
assert.deepEqual(issuesOf(Range, { "low-end": 0, names: ["a", "a"] }).map((text) => text.split(":")[0]), ["low-end", "names"]);
assert.deepEqual([issuesOf(Slug, "a"), issuesOf(Slug, "A"), issuesOf(Slug, 1)], [[], [": No slug."], [": Expected a string."]]);

assert.deepEqual(issuesOf(Json.of<Record<Slug, number>>(), { a: 1, B: 2 }), ["B: Bad key: No slug."]);

// A rule speaks of what the instance holds: a default, or what the constructor has made of the value.
@Json
export class Stored {
  @Check({ minimum: 1 }) count = 0;
  @Check({ minLength: 1 }) readonly name: string;
  constructor(name: string) {
    this.name = name.trim();
  }
}
assert.deepEqual(issuesOf(Stored, { name: "a" }), ["count: Expected at least 1."]);
assert.deepEqual(issuesOf(Stored, { name: "  ", count: 1 }), ["name: Expected at least 1 character."]);

// A method names fields as zod and valibot do.
@Json({ renameAll: "snake_case" })
export class Stay {
  firstDay!: number;
  @Json({ rename: "until" }) lastDay!: number;
  guests: { name: string }[] = [];

  @Check isInOrder(): void {
    const issues = [
      { path: ["lastDay"], message: `Must be after ${this.firstDay}.` },
      { path: [{ key: "guests" }, { key: 0 }, "name"], message: "Unknown." },
    ];
    if (this.lastDay < this.firstDay) throw Object.assign(new Error("Bad stay."), { issues });
  }
}
assert.deepEqual(issuesOf(Stay, { first_day: 2024, until: 1 }), ["until: Must be after ….", "guests.0.name: Unknown."]);

// A message's own words stay, although the input holds them too.
@Json
export class Order {
  @Json({ schema: z.number().gt(10) }) size = 11;
  count = 0;
  unit = "";
  card = "";

  @Check isSmall(): void {
    if (this.count >= 10) throw new Error("At most 10 items per order.");
    if (this.card) throw new Error(`The card ${this.card} has expired.`);
  }
}
assert.deepEqual(issuesOf(Order, { count: 10, unit: "items" }), [": At most 10 items per order."]);
assert.deepEqual(issuesOf(Order, { card: "4242" }), [": The card … has expired."]);
assert.deepEqual(issuesOf(Order, { size: 10 }), ["size: Too small: expected number to be >10"]);
