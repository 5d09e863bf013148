// @Json beside the tools that it is meant to work with.
const { sValidator } = require("@hono/standard-validator");
const { reactive } = require("@vue/reactivity");
const { Hono } = require("hono");
const { fromRequest } = require("babel-plugin-derive/extract");
const { defaultToolchain, load } = require("../support/load");

const { User, CreateUser } = load(`
  import { Extract, Json } from "babel-plugin-derive/decorators";
  import { z } from "zod";
  @Json({ renameAll: "snake_case" }) export class User {
    @Json({ schema: z.number().int().positive() }) userId!: number;
    joined!: Date;
    tags = new Set<string>();
    @Json({ skip: false }) #level = 1;
  }
  @Extract export class CreateUser { @Extract({ json: true, schema: User }) user!: User; }`);

const GOOD = { user_id: 1, joined: "2024-01-02T00:00:00.000Z", tags: ["a"], level: 2 };
const BAD = { ...GOOD, user_id: -1, tags: ["a", 2] };

function post(body) {
  const headers = { "content-type": "application/json" };
  return new Request("http://localhost/", { method: "POST", headers, body: JSON.stringify(body) });
}

test("Hono's Standard Schema validator takes the class", async () => {
  const app = new Hono().post("/", sValidator("json", User), (context) => {
    const user = context.req.valid("json");
    return context.json({ isUser: user instanceof User, user });
  });
  expect(await (await app.fetch(post(GOOD))).json()).toEqual({ isUser: true, user: GOOD });
  const refused = await app.fetch(post(BAD));
  expect(refused.status).toBe(400);
  expect((await refused.json()).error.map(({ path }) => path)).toEqual([["user_id"], ["tags", 1]]);
});

test("@Extract takes the class as a schema", async () => {
  const { user } = await CreateUser.extract(fromRequest(post(GOOD)));
  expect(user).toBeInstanceOf(User);
  expect(user.toJSON()).toEqual(GOOD);
  await expect(CreateUser.extract(fromRequest(post(BAD)))).rejects.toMatchObject({
    status: 400,
    issues: [
      { field: "user" },
      { field: "user", message: expect.stringContaining("at tags.1: Expected a string.") },
    ],
  });
});

test("an instance is written through Vue's proxy", () => {
  expect(reactive(User.fromJSON(GOOD)).toJSON()).toEqual(GOOD);
});

test("Flow's annotations are read", () => {
  const flow = { ...defaultToolchain(), presets: [[require("@babel/preset-flow"), { all: true }]] };
  const source = `import { Json } from "babel-plugin-derive/decorators";
    type Stamp = {| at: Date, note?: string |};
    interface Line { +sku: string }
    @Json export class Order {
      stamp: { ...Stamp, by: ?string };
      lines: $ReadOnlyArray<Line>;
      totals: { [string]: bigint };
      constructor(state: "open" | "closed") { this.state = state; }
    }`;
  const { Order } = load({ "main.js": source }, flow);
  const json = {
    stamp: { at: GOOD.joined, by: null },
    lines: [{ sku: "a" }],
    totals: { a: "1" },
    state: "open",
  };
  expect(Order.fromJSON(json).totals.a).toBe(1n);
  expect(Order.fromJSON(json).toJSON()).toEqual(json);
  const { issues } = Order.tryFromJSON({ ...json, stamp: { note: 1 }, state: "" }).error;
  expect(issues.map(({ path }) => path.join("."))).toEqual(["stamp.at", "stamp.note", "state"]);
});

test("the code works where Babel is loose", () => {
  const toolchain = defaultToolchain();
  toolchain.presets.unshift([require("@babel/preset-env"), { loose: true, targets: { ie: "11" } }]);
  const source = `import { Json } from "babel-plugin-derive/decorators";
    @Json export class Index { words = new Map<string, Set<number>>(); sizes: Record<string, number> = {}; }`;
  const json = { words: { a: [1, 2] }, sizes: { a: 2 } };
  expect(load(source, toolchain).Index.fromJSON(json).toJSON()).toEqual(json);
});
