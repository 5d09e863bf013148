// What strangers can send to a companion, whose types are in several files.
const { defaultToolchain, load } = require("../support/load");

const IMPORT = 'import { Json } from "babel-plugin-derive/decorators";';

const SOURCES = {
  "left.ts": `${IMPORT} import type { Right } from "./right";
    export const counter = { reads: 0 };
    const counted = { from: (value) => (counter.reads++, value), to: (value) => value };
    export interface Left { next?: Left | Right; seen: number; left: boolean }
    export const Left = Json.of<Left>({ fields: { seen: { codec: counted } } });
    export interface Box<Item> { item?: Item }
    export const Box = Json.of<Box<unknown>>();`,
  "right.ts": `${IMPORT} import type { Left } from "./left";
    export interface Right { next?: Left | Right; right: boolean }
    export const Right = Json.of<Right>();
    export interface Scores { isAdmin?: boolean; byName?: Record<string, { points: number }> }
    export const Scores = Json.of<Scores>();`,
  "main.ts": `${IMPORT} import type { Box } from "./left"; import type { Scores } from "./right";
    export * from "./left"; export * from "./right";
    export interface Chain { next?: Chain }
    export const Chain = Json.of<Chain>();
    export interface Boxed extends Box<Boxed> {}
    export const Boxed = Json.of<Boxed>();
    export const Patch = Json.of<Partial<Scores> & Record<string, unknown>>();`,
};

const nest = (depth, wrap, innermost) => Array.from({ length: depth - 1 }).reduce(wrap, innermost);
const messagesOf = (companion, data) =>
  (companion.tryFromJSON(data).error?.issues ?? []).map(({ message }) => message);
const TOO_DEEP = ["Nested deeper than 500 levels."];

describe.each(["inline", "import"])("helpers: %s", (helpers) => {
  const { Boxed, Chain, Left, Patch, Scores, counter } = load(SOURCES, defaultToolchain({ helpers }));

  test("500 levels may be nested, and no more", () => {
    const chain = (depth) => nest(depth, (next) => ({ next }), {});
    expect(messagesOf(Chain, chain(500))).toEqual([]);
    expect(messagesOf(Chain, chain(501))).toEqual(TOO_DEEP);
  });

  test("the limit holds through other files, type arguments, and input that contains itself", () => {
    const rights = nest(100_000, (next) => ({ next, right: true }), { right: true });
    expect(messagesOf(Left, { next: rights, seen: 1, left: true })).toEqual(TOO_DEEP);
    const boxes = (depth) => nest(depth, (item) => ({ item }), {});
    expect(messagesOf(Boxed, boxes(200))).toEqual([]);
    expect(messagesOf(Boxed, boxes(100_000))).toEqual(TOO_DEEP);
    const loop = {};
    expect(messagesOf(Chain, Object.assign(loop, { next: loop }))).toEqual(TOO_DEEP);
  });

  test.each([true, false])("nested unions read each object once for each type; valid: %s", (right) => {
    const rights = nest(200, (next) => ({ next, seen: 1, right: true }), { seen: 1, right: right || 0 });
    counter.reads = 0;
    expect(Left.tryFromJSON({ next: rights, seen: 1, left: true }).ok).toBe(right);
    expect(counter.reads).toBeLessThanOrEqual(201);
  });

  test("`__proto__` is a key like any other, and only own properties are read", () => {
    const text = '{"byName":{"__proto__":{"points":1}},"__proto__":{"isAdmin":true}}';
    const patch = Patch.fromJSON(JSON.parse(text));
    expect([patch.isAdmin, patch.byName.points, {}.points]).toEqual([undefined, undefined, undefined]);
    expect(JSON.stringify(Patch.toJSON(patch))).toBe(text);
    expect(Scores.fromJSON(Object.create({ isAdmin: true }))).toEqual({});
  });
});
