// What becomes of the errors and messages of other code.
const v = require("valibot");
const { z } = require("zod");
const { refusedBy, standardSchema } = require("../../dist/runtime/index.js");
const { load } = require("../support/load.js");

const { Order, Sized, throwing } = load(`
  import { Check, Json } from "babel-plugin-derive/decorators";
  import * as v from "valibot";
  import { z } from "zod";
  export const throwing = { error: (order) => undefined };
  @Json export class Sized {
    @Json({ schema: z.number().gt(10) }) a?: number;
    @Json({ schema: v.pipe(v.number(), v.gtValue(10)) }) b?: number;
  }
  @Json export class Order {
    count = 0;
    unit = "";
    @Check verify() { throw throwing.error(this); }
  }`);

function issuesOf(error, data) {
  throwing.error = error;
  return Order.tryFromJSON(data).error.issues;
}

/** The issues of a reader that has more to go by than the error. */
function refused(error, data, author, spell) {
  const read = (given, run) => refusedBy(run, error, given, "Order", ["order"], author, spell);
  return standardSchema(read).validate(data).issues;
}

test("a limit stays in a schema's message, though the value equals it", () => {
  expect(Sized.tryFromJSON({ a: 10, b: 10 }).error.issues.map(({ message }) => message)).toEqual([
    "Too small: expected number to be >10",
    "Invalid value: Expected >10 but received …",
  ]);
});

test("the issues of zod and valibot name fields, by keys alone", () => {
  const data = { count: 77, unit: "hunter2" };
  expect(issuesOf((order) => z.object({ count: z.number().max(5) }).safeParse(order).error, data)).toEqual([
    { path: ["count"], message: "Too big: expected number to be <=5" },
  ]);
  const byValibot = (order) =>
    new v.ValiError(v.safeParse(v.object({ unit: v.literal("kg") }), order).issues);
  expect(issuesOf(byValibot, data)).toEqual([
    { path: ["unit"], message: 'Invalid type: Expected "kg" but received "…"' },
  ]);
});

test("an error whose `issues` are something else is one issue", () => {
  expect(issuesOf(() => Object.assign(new Error("No."), { issues: [7] }), {})).toEqual([
    { path: [], message: "No." },
  ]);
});

test("a path is spelled as in the JSON, below the place of the reader", () => {
  const error = { issues: [{ path: ["unitName", "unitName", 0], message: "No." }] };
  const [{ path }] = refused(error, {}, undefined, ([name, ...rest]) => [name.toLowerCase(), ...rest]);
  expect(path).toEqual(["order", "unitname", "unitName", 0]);
});

test("what the source spells out stays whole, and what a message repeats is hidden", () => {
  class Base {
    verify() {
      throw new Error(`At most 10 items per order. Got ${this.count} ${this.unit} from ${this.token}.`);
    }
  }
  const data = { count: 10, unit: "items", token: "hunter2" };
  const error = new Error("At most 10 items per order. Got 10 items from hunter2.");
  expect(refused(error, data, class extends Base {})).toEqual([
    { path: ["order"], message: "At most 10 items per order. Got … … from …." },
  ]);
});
