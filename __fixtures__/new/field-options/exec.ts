import assert from "node:assert/strict";
import { New } from "babel-plugin-derive/decorators";

const limit = 10;
let serial = 0;

@New
export class Query {
  @New({ default: limit }) size!: number;
  limit!: number;
  @New({ default: ++serial }) id!: number;
  @New({ zero: true }) filters!: Map<string, string>;
  @New({ compute: (self: Query) => `${self.limit}@${self.url.host}` }) label!: string;
  @New({ into: (text: string) => new URL(text) }) url!: URL;
  @New({ arg: true }) page = 1;
  @New({ arg: true, default: "id" }) order?: string;
  @New({ skip: true }) cursor?: string;
}

const query = Query.new(3, "https://example.com");
assert.deepEqual([query.size, query.limit, query.id, query.page, query.order], [10, 3, 1, 1, "id"]);
assert.deepEqual(query.filters, new Map());
assert.equal(query.label, "3@example.com");
assert.equal(Query.new(3, "https://example.com").id, 2);
assert.equal(Query.new(3, "https://example.com", 0).page, 0);
assert.equal(Query.new(3, "https://example.com", undefined).page, 1);
assert.equal(Query.new(3, "https://example.com", 1, undefined).order, undefined);
// @ts-expect-error the parameter has the converter's type
() => Query.new(3, new URL("https://example.com"));

@New({ only: ["name", "role"], fields: { role: { default: "guest" } } })
export class Account {
  name!: string;
  #role!: string;
  visits?: number;
  role(): string {
    return this.#role;
  }
}

assert.equal(Account.new("Ann").role(), "guest");
// @ts-expect-error `only` leaves visits out
() => Account.new("Ann", 1);
