import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

export type Names = readonly string[];

@Builder
export class Request {
  @Builder({ each: "tag" }) tags!: string[];
  @Builder({ each: "flag" }) flags!: ReadonlySet<string>;
  @Builder({ each: "header" }) headers = new Map<string, string>([["accept", "*/*"]]);
  @Builder({ each: "param", setter: false }) params!: Record<string, number>;
  @Builder({ each: "name", default: ["first"] }) names!: Names;
  @Builder({ each: "row" }) rows?: number[][];
  @Builder({ each: "on" }) handlers!: Record<string, () => string>;
}

const empty = Request.builder().build();
assert.deepEqual([empty.tags, empty.flags, empty.params, empty.names, empty.rows], [[], new Set(), {}, ["first"], []]);

const builder = Request.builder().tag("a").flag("f").flag("f").header("host", "h").param("page", 1).name("second");
const first = builder.row([1, 2]).build();
const second = builder.tag("b").header("host", "i").param("__proto__", 2).build();
assert.deepEqual([first.tags, first.flags, first.params], [["a"], new Set(["f"]), { page: 1 }]);
assert.deepEqual(Array.from(first.headers), [["accept", "*/*"], ["host", "h"]]);
assert.deepEqual([first.names, first.rows], [["first", "second"], [[1, 2]]]);
assert.deepEqual([second.tags, second.headers.get("host")], [["a", "b"], "i"]);
assert.deepEqual(Object.keys(second.params), ["page", "__proto__"]);

const given = ["x"];
assert.deepEqual(Request.builder().tag("dropped").tags(given).tag("y").build().tags, ["x", "y"]);
assert.deepEqual(given, ["x"]);
assert.deepEqual(first.toBuilder().tag("c").build().tags, ["a", "c"]);
assert.deepEqual(first.tags, ["a"]);
assert.equal(first.toBuilder().build().headers.size, 2);
assert.equal(Request.builder().rows(undefined).build().rows, undefined);

// A record's keys are data, even those that a collection has as methods.
const { handlers } = Request.builder().on("set", () => "s").on("add", () => "a").on("get", () => "g").build();
assert.deepEqual(Object.keys(handlers), ["set", "add", "get"]);

// @ts-expect-error: no whole-collection setter
assert.equal(builder.params, undefined);
// @ts-expect-error: not a string
builder.tag(1);
// @ts-expect-error: not a number
builder.param("page", "1");
// @ts-expect-error: a map takes a key and a value
builder.header("host");
