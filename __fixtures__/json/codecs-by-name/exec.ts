import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import { Big } from "./big.js";

export const big = {
  from(digits: unknown): Big {
    if (typeof digits !== "string") throw new TypeError("Expected digits.");
    return new Big(digits);
  },
  to: ({ digits }: Big): string => digits,
};

@Json({ codecs: { Big: big, Date: { from: (time: number) => new Date(time), to: (date: Date): number => date.getTime() } } })
export class Ledger {
  sums!: Record<string, Big[]>;
  last?: { at: Date; sum: Big | null };
  either?: { note: string } | Big;
}

@Json
export class Closed extends Ledger {
  total!: Big;
}

const data: Closed.Json = { sums: { a: ["1", "2"] }, last: { at: 5, sum: null }, either: "4", total: "3" };
const closed = Closed.fromJSON(data);
assert.deepEqual([closed.sums, closed.last?.at, closed.total], [{ a: [new Big("1"), new Big("2")] }, new Date(5), new Big("3")]);
assert.deepEqual(closed.toJSON(), data);
assert.deepEqual(Ledger.fromJSON({ sums: {}, either: { note: "a" } }).toJSON().either, { note: "a" });
// @ts-expect-error: the JSON has the type that the codec writes
assert.throws(() => Ledger.fromJSON({ sums: { a: [1] } } satisfies Ledger.Json), {
  issues: [{ path: ["sums", "a", 0], message: "Expected digits." }],
});

const Sums = Json.of<Map<string, Big>>({ codecs: { Big: big } });
assert.deepEqual(Sums.toJSON(Sums.fromJSON({ a: "1" })), { a: "1" });
