import assert from "node:assert/strict";
import { Json, Skip } from "babel-plugin-derive/decorators";
import type { StandardSchema, Task } from "./schema.js";
import { longerThan } from "./schema.js";

let lastId = 0;
const pattern = { from: (source: string) => new RegExp(source), to: (value: RegExp): string => value.source };
const point: StandardSchema = {
  "~standard": { validate: (value) => (value ? { value } : { issues: [{ message: "No point.", path: [{ key: "x" }] }] }) },
};

@Json({ unknownKeys: "refuse", fields: { pin: { skip: false } } })
export class Account {
  @Json({ rename: "e-mail", alias: ["email", "mail"], schema: longerThan(3) }) address!: string;
  @Json({ case: "scream" }) planName = "free";
  @Json({ default: ++lastId }) id!: number;
  @Json({ zero: true }) notes!: string[];
  @Json({ compute: (self: Account) => self.address.toUpperCase() }) label!: string;
  @Json({ skip: true, default: "unset" }) password!: string;
  @Json({ codec: pattern }) filter?: RegExp | null;
  @Json({ schema: point }) at?: Pick<{ x: number }, "x">;
  @Json({ rename: "__proto__" }) parent?: string;
  @Json({ rename: "constructor" }) maker?: string;
  limits?: { daily: number };
  @Skip reads = 0;
  #pin = 1234;
  #token = "secret";
  onChange: () => void = () => void this.reads++;
  save: Task = once(() => this.#token);
  log = once(() => this.#token);

  get pin(): number {
    return this.#pin;
  }
}

function once<T>(work: () => T): () => T {
  return work;
}

function issuesOf(data: object): unknown {
  const result = Account.tryFromJSON(data);
  return result.ok ? [] : result.error.issues;
}

const account = Account.fromJSON({ mail: "a@b.c", pin: 1, filter: "^a" });
assert.deepEqual(account.toJSON(), { "e-mail": "a@b.c", PLAN_NAME: "free", id: 1, notes: [], label: "A@B.C", filter: "^a", pin: 1 });
assert.deepEqual([account.pin, account.password, account.filter, account.log()], [1, "unset", /^a/, "secret"]);
assert.equal(Account.fromJSON({ "e-mail": "first", email: "second" }).address, "first");
assert.equal(Account.fromJSON({ mail: "a@b.c", label: "given" }).label, "given");
assert.equal(Account.fromJSON({ mail: "a@b.c", filter: null }).toJSON().filter, null);

const odd = Account.fromJSON(JSON.parse('{"mail":"a@b.c","__proto__":"p","constructor":"c"}'));
assert.deepEqual([odd.parent, odd.maker], ["p", "c"]);
assert.match(JSON.stringify(odd), /"__proto__":"p","constructor":"c"/);

assert.deepEqual(issuesOf({ email: 1 }), [{ path: ["email"], message: "Expected a string." }]);
assert.deepEqual(issuesOf({ email: "ab" }), [{ path: ["email"], message: '"…" is too short.' }]);
assert.deepEqual(issuesOf({}), [{ path: ["e-mail"], message: "Required: expected a string." }]);
assert.deepEqual(issuesOf({ mail: "a@b.c", filter: "(" }), [{ path: ["filter"], message: "Refused by the codec." }]);
assert.deepEqual(issuesOf({ mail: "a@b.c", at: 0 }), [{ path: ["at", "x"], message: "No point." }]);
assert.deepEqual(issuesOf({ mail: "a@b.c", password: "", limits: { daily: 1, weekly: 2 } }), [
  { path: ["limits", "weekly"], message: "Unknown key." },
  { path: ["password"], message: "Unknown key." },
]);

@Json
export class Page<Item> {
  @Json({ codec: { from: (data: unknown[]) => Array.from(data), to: (items: unknown[]) => items } })
  items!: Item[];
  total = 0;
}

const page: Page<string> = Page.fromJSON<string>({ items: ["a"] });
const pageJson: Page.Json = page.toJSON();
assert.deepEqual(pageJson, { items: ["a"], total: 0 });

export const source: string | null | undefined = account.toJSON().filter;
export function misuse(): void {
  // @ts-expect-error -- it is skipped
  account.toJSON().password;
}
