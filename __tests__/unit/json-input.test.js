// What strangers can send.
const { defaultToolchain, load } = require("../support/load");

const IMPORT = 'import { Check, Json } from "babel-plugin-derive/decorators";';

const SOURCES = {
  "left.ts": `${IMPORT} import { Right } from "./right";
    export const counter = { reads: 0 };
    const counted = { from: (value) => (counter.reads++, value), to: (value) => value };
    @Json export class Left { next?: Left | Right; @Json({ codec: counted }) seen!: number; left!: boolean; }
    @Json export class Base { items: number[] = []; }`,
  "right.ts": `${IMPORT} import { Left } from "./left";
    @Json export class Right { next?: Left | Right; right!: boolean; }
    @Json export class Pair { a?: Pair; b?: Pair; }`,
  "main.ts": `${IMPORT} import { Base } from "./left"; export * from "./left"; export * from "./right";
    type Nested = Nested[];
    type Either = { a: Either | null; x: 1 } | { a: Either | null; y: 1 };
    const thrower = (error) => ({ "~standard": { validate() { throw error; } } });
    @Json export class Chain extends Base { next?: Chain; all?: Chain[]; }
    @Json export class Bag {
      isAdmin = false;
      scores?: Record<string, { points: number }>;
      byName?: Map<string, number>;
      nested?: Nested;
      either?: Either;
      @Json({ codec: { from: BigInt, to: String } }) big?: bigint;
      @Json({ codec: { from(text) { throw new Error("Unknown card " + text + "."); }, to: String } }) card?: string;
      @Json({ schema: thrower(null) }) odd?: string;
      @Json({ schema: { "~standard": { validate: () => Promise.reject(new Error("late")) } } }) slow?: string;
    }
    @Json export class Login {
      password!: string;
      @Check isStrong() { throw new Error(JSON.stringify(this.password) + " is weak."); }
    }`,
};

const nest = (depth, wrap, innermost) => Array.from({ length: depth - 1 }).reduce(wrap, innermost);
const issuesOf = (Class, data) => Class.tryFromJSON(data).error?.issues ?? [];
const messagesOf = (Class, data) => issuesOf(Class, data).map(({ message }) => message);

describe.each(["inline", "import"])("helpers: %s", (helpers) => {
  const { Bag, Chain, Left, Login, Pair, counter } = load(SOURCES, defaultToolchain({ helpers }));
  const TOO_DEEP = ["Nested deeper than 500 levels."];

  test("500 classes may be nested, across files, and no more", () => {
    const chain = (depth) => nest(depth, (next) => ({ next }), {});
    expect(issuesOf(Chain, chain(500))).toEqual([]);
    expect(issuesOf(Chain, chain(501))).toEqual([{ path: Array(500).fill("next"), message: TOO_DEEP[0] }]);
    expect(messagesOf(Chain, chain(100_000))).toEqual(TOO_DEEP);
    const lefts = (depth) => nest(depth, (next) => ({ next, seen: 1, left: true }), { seen: 1, left: true });
    expect(messagesOf(Left, lefts(500))).toEqual([]);
    expect(messagesOf(Left, lefts(501))).toEqual(TOO_DEEP);
  });

  test("recursive types and input that contains itself meet the same limit", () => {
    expect(messagesOf(Bag, { nested: nest(100_000, (inner) => [inner], []) })).toEqual(TOO_DEEP);
    expect(messagesOf(Bag, { either: nest(100_000, (a) => ({ a, y: 1 }), null) })).toEqual(TOO_DEEP);
    const loop = {};
    expect(messagesOf(Pair, Object.assign(loop, { a: loop, b: loop }))).toEqual(TOO_DEEP);
  });

  test.each([true, false])("nested unions read each object once for each class; valid: %s", (right) => {
    const rights = nest(200, (next) => ({ next, seen: 1, right: true }), { seen: 1, right: right || 0 });
    counter.reads = 0;
    expect(Left.tryFromJSON({ next: rights, seen: 1, left: true }).ok).toBe(right);
    expect(counter.reads).toBe(201);
    const either = nest(200, (a) => ({ a, y: 1 }), right ? null : 0);
    expect(Bag.tryFromJSON({ either }).ok).toBe(right);
  });

  test("there are at most 100 issues, and reading stops there", () => {
    let reads = 0;
    const items = new Proxy(Array(100_000).fill(""), { get: (list, key) => (reads++, list[key]) });
    const issues = issuesOf(Chain, { all: [{ items: [""] }, { items }, { items }] });
    expect(issues).toHaveLength(100);
    expect(issues.at(-1).path).toEqual(["all", 1, "items", 98]);
    expect(reads).toBeLessThan(500);
  });

  test("`__proto__` is a key like any other", () => {
    const text =
      '{"__proto__":{"isAdmin":true},"scores":{"__proto__":{"points":1}},"byName":{"__proto__":2}}';
    const bag = Bag.fromJSON(JSON.parse(text));
    expect([bag.isAdmin, bag.scores.points, {}.points]).toEqual([false, undefined, undefined]);
    expect(JSON.stringify(bag)).toBe(
      '{"isAdmin":false,"scores":{"__proto__":{"points":1}},"byName":{"__proto__":2}}',
    );
  });

  test("only own properties are read", () => {
    const inherited = Object.defineProperty({}, "isAdmin", { get: () => true });
    expect(Bag.fromJSON(Object.create(inherited)).isAdmin).toBe(false);
    expect(Bag.fromJSON(Object.assign(Object.create(null), { isAdmin: true })).isAdmin).toBe(true);
    Object.prototype.points = 1;
    try {
      expect(issuesOf(Bag, { scores: { a: {} } })[0].path).toEqual(["scores", "a", "points"]);
    } finally {
      delete Object.prototype.points;
    }
  });

  test("whatever other code throws is an issue, and repeats no value", () => {
    expect(issuesOf(Bag, { big: "hunter2", card: "4242 4242", odd: "", slow: "" })).toEqual([
      { path: ["big"], message: "Refused by the codec." },
      { path: ["card"], message: "Unknown card …." },
      { path: ["odd"], message: "Refused by the schema." },
      { path: ["slow"], message: "The schema is asynchronous, and fromJSON cannot wait." },
    ]);
    expect(messagesOf(Login, { password: 'hun"ter2' })).toEqual(['"…" is weak.']);
    expect(messagesOf(Login, { password: "x".repeat(5000) })).toEqual(["Refused."]);
  });

  test("input that throws gives the same error", () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    revoke();
    for (const data of [proxy, { scores: proxy }, undefined, Symbol(), () => {}, 1n]) {
      expect(() => Bag.fromJSON(data)).toThrow(expect.objectContaining({ name: "JsonError" }));
    }
  });
});
