import assert from "node:assert/strict";
import dayjs from "dayjs";
import { Clone, Enum, EqualsAndHashCode, Skip } from "babel-plugin-derive/decorators";

@Enum @Clone
export class Side {
  static readonly Left = new Side();
}

class Connection {}

@Clone @EqualsAndHashCode
export class Line {
  constructor(readonly sku: string, readonly notes: string[]) {}
}

@Clone @EqualsAndHashCode
export class Order {
  lines = [new Line("a", ["fragile"])];
  bySku = new Map([[{ sku: "a" }, new Set([[1]])]]);
  placed = new Date(0);
  due = dayjs(0);
  bytes = new Uint8Array([1]);
  meta: Record<string, unknown> = JSON.parse('{ "__proto__": { "a": [1] } }');
  side = Side.Left;
  connection = new Connection();
  note?: string;
  #history = [["created"]];
  @Clone({ shallow: true }) catalogue = ["a"];
  @Skip cache = new Map();
  total: () => number = () => this.lines.length;
  history(): string[][] {
    return this.#history;
  }
}

const order = new Order();
const copy: Order = order.clone();
assert.ok(copy.equals(order));
const parts = (each: Order): unknown[] => [
  each.lines, each.lines[0], each.lines[0]!.notes, each.placed, each.due, each.bytes, each.history()[0],
  each.bySku, [...each.bySku.keys()][0], [...[...each.bySku.values()][0]!][0], Object.values(each.meta)[0],
];
assert.deepEqual(parts(copy).filter((part, index) => part === parts(order)[index]), []);
for (const key of ["side", "connection", "catalogue", "cache"] as const) assert.equal(copy[key], order[key]);
assert.equal(Object.getPrototypeOf(copy.meta), Object.getPrototypeOf(order.meta));
assert.equal(Side.Left.clone(), Side.Left);

copy.lines.push(new Line("b", []));
assert.deepEqual([copy.total(), order.total()], [2, 1]);
// @ts-expect-error: a clone has the type of its original
void (order.clone() satisfies Line);
