import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";

@Json
export class Cat {
  lives!: number;
}

@Json
export class Dog {
  readonly kind = "dog";
  born!: Date;
}

type Event = { on: "click"; at: Date } | { on: "key" | "paste"; text: string };
type Expression = { left: Expression; plus: Expression } | { left: Expression; times: Expression } | { value: bigint };

@Json
export class Mixed {
  id?: string | number;
  when?: Date | string;
  pet?: Cat | Dog | null;
  many?: Cat | Cat[] | "none";
  event?: Event;
  list?: number[] | Date[];
  expression?: Expression;
  table?: Map<string, number> | Map<number, string>;
}

const day = "2024-01-02T00:00:00.000Z";
const one = { value: "1" };
const cases: [Mixed.Json, Partial<Mixed>][] = [
  [{ id: 1 }, { id: 1 }],
  [{ id: "1" }, { id: "1" }],
  [{ when: day }, { when: new Date(day) }],
  [{ when: "soon" }, { when: "soon" }],
  [{ pet: null }, { pet: null }],
  [{ pet: { lives: 9 } }, { pet: Cat.fromJSON({ lives: 9 }) }],
  [{ pet: { kind: "dog", born: day } }, { pet: Dog.fromJSON({ born: day }) }],
  [{ many: "none" }, { many: "none" }],
  [{ many: [{ lives: 1 }] }, { many: [Cat.fromJSON({ lives: 1 })] }],
  [{ event: { on: "click", at: day } }, { event: { on: "click", at: new Date(day) } }],
  [{ event: { on: "paste", text: day } }, { event: { on: "paste", text: day } }],
  [{ list: [1] }, { list: [1] }],
  [{ list: [day] }, { list: [new Date(day)] }],
  [{ expression: { left: one, times: one } }, { expression: { left: { value: 1n }, times: { value: 1n } } }],
  [{ table: { a: 1 } }, { table: new Map([["a", 1]]) }],
  [{ table: [[1, "a"]] }, { table: new Map([[1, "a"]]) }],
];
for (const [json, fields] of cases) {
  const mixed = Mixed.fromJSON(json);
  assert.deepEqual(mixed, Object.assign(new Mixed(), fields));
  assert.deepEqual(mixed.toJSON(), json);
}

for (const [data, path, message] of [
  [{ id: true }, ["id"], "Expected a string or a finite number."],
  [{ pet: { lives: "9" } }, ["pet"], "Expected Cat or Dog."],
  [{ many: [{}] }, ["many", 0, "lives"], "Required: expected a finite number."],
  [{ many: "all" }, ["many"], 'Expected Cat, an array or "none".'],
  [{ event: { on: "scroll" } }, ["event", "on"], 'Expected "click", "key" or "paste".'],
  [{ event: { on: "click", at: 1 } }, ["event", "at"], "Expected an ISO 8601 date."],
  [{ list: [1, day] }, ["list"], "Expected an array that fits one of 2 types."],
] as const) {
  assert.throws(() => Mixed.fromJSON(data), { issues: [{ path, message }] });
}
