import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Id, Ok, Page, Ranked, type Result, type Tree } from "./page.js";
import { Login, User } from "./user.js";
import type { Order } from "./user.js";

const [day, at] = ["1970-01-01T00:00:00.000Z", new Date(0)];
const page = { items: [{ born: day }], total: 1 };

@Json
export class Box<Content> {
  content!: Content;
  more?: Page<Content>;
}

@Json
export class DateBox extends Box<Date> {}

@Json
export class UserPage extends Page<User> {
  next?: string;
}

@Json
export class Feed {
  users!: Page<User>;
  logins?: Page<Login>;
  nested?: Box<Set<bigint>>;
  days?: Tree;
  people?: Tree<User>;
  result?: Result<Date>;
  order?: Id<Order>;
  either?: Page<Date> | Page<number>;
}

const data = {
  users: page,
  nested: { content: ["1"], more: { items: [["2"]], total: 0 } },
  days: { leaf: day },
  people: { leaf: { born: day }, branches: [{ leaf: { born: day } }] },
  result: { type: "Ok", value: day },
  order: { text: "o1" },
  either: { items: [1], total: 0 },
};
const feed = Feed.fromJSON({ ...data, logins: { items: [{ user_name: "ann", password: "secret" }] } });
assert.deepEqual(feed.toJSON(), { ...data, logins: { items: [{ user_name: "ann" }], total: 0 } });
assert.deepEqual([feed.users instanceof Page, feed.users.items], [true, [new User(at)]]);
assert.deepEqual([feed.nested?.content, feed.nested?.more?.items], [new Set([1n]), [new Set([2n])]]);
assert.deepEqual([feed.days?.leaf, feed.people?.branches?.[0]?.leaf], [at, new User(at)]);
assert.deepEqual([feed.result instanceof Ok, feed.result?.get(), feed.order], [true, at, new Id("o1")]);
assert.throws(() => Feed.fromJSON({ users: { items: [{}] } }), {
  issues: [{ path: ["users", "items", 0, "born"], message: "Required: expected an ISO 8601 date." }],
});

// An instance that was read with an argument is written with it.
assert.equal(JSON.stringify(feed.logins), '{"items":[{"user_name":"ann"}],"total":0}');
assert.deepEqual(JSON.parse(JSON.stringify([feed.nested, feed.result])), [data.nested, data.result]);

// As a base, in its own file and in another, and in `Json.of`.
assert.deepEqual(DateBox.fromJSON({ content: day, more: { items: [day] } }).more?.items, [at]);
assert.deepEqual(UserPage.fromJSON(page).items, [new User(at)]);
assert.deepEqual(UserPage.fromJSON({ ...page, next: "b" }).toJSON(), { ...page, next: "b" });
assert.deepEqual(Json.of<Page<Login>>().fromJSON({ items: [{ user_name: "a", password: "b" }] }).items, [
  Login.fromJSON({ user_name: "a", password: "b" }),
]);
interface Folder extends Tree<Folder | null> {
  name: string;
}
assert.equal(Json.of<Folder>().fromJSON({ name: "a", leaf: { name: "b", leaf: null } }).leaf?.name, "b");

// Bare, a type parameter is its bound, or `unknown`.
const bare: Page<unknown> = Page.fromJSON(page);
assert.deepEqual(bare.items, [{ born: day }]);
// @ts-expect-error: nothing has checked that these are users
bare.items satisfies User[];
// @ts-expect-error: so it takes no type argument
assert.ok(Page.fromJSON<User>(page));
assert.deepEqual(feed.users.toJSON(), page);
assert.equal(Ranked.fromJSON({ first: { rank: 1 } }).first.rank satisfies number, 1);
assert.equal(Ranked.tryFromJSON({ first: {} }).ok, false);
assert.deepEqual(new Ranked({ rank: 1, name: "a" }).toJSON(), { first: { rank: 1, name: "a" } });
assert.deepEqual(Id.fromJSON<Order>({ text: "a" }) satisfies Id<Order>, new Id("a"));
