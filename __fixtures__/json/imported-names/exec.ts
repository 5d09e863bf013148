import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";
import type Phone from "./address.js";
import type { Address } from "./address.js";
import type * as all from "./barrel.js";
import { type Even, Money } from "./by-hand.js";
import type { Missing } from "./no-value.js";
import { type Colour, Level, Role, type SIZES } from "./role.js";

const anyValue = { "~standard": { validate: (value: unknown) => ({ value }) } };

@Json
export class User {
  home!: Address;
  phone?: Phone;
  role!: Role;
  only!: Role.Admin;
  level = Level.Low;
  colours: Colour[] = [];
  size?: (typeof SIZES)[number];
  remark?: all.Remark;
  former?: import("./address.js").Address;
  even?: Even;
  prices?: Record<string, Money[]>;
  total?: Money;
  quota?: Record<Role, number>;
  some?: Partial<Record<Level, Date>>;
  byRole?: Map<Role, bigint>;
  byLevel?: Map<Level, string>;
  @Json({ schema: anyValue }) checked?: Role;
  // None of these loads the module, which would throw.
  @Json({ schema: anyValue }) raw?: Missing;
  @Json({ codec: { from: (at: string) => ({ at }), to: ({ at }: { at: string }): string => at } }) coded?: Missing;
  @Json({ skip: true }) skipped?: Missing;
}

const day = "2024-01-02T00:00:00.000Z";
const least = { home: { city: "Oslo", since: day }, role: "guest", only: "admin" } as const;
const data: User.Json = {
  ...least,
  phone: { digits: "112" },
  level: 1,
  colours: ["red"],
  size: "m",
  remark: null,
  former: { city: "Moss", since: day },
  even: 2,
  prices: { tea: ["0 5", "1 6"] },
  total: "total 11",
  quota: { admin: 2, guest: 1 },
  some: { 1: day },
  byRole: { admin: "7" },
  byLevel: [[0, "low"]],
  checked: "admin",
  raw: { at: day },
  coded: day,
};
const user = User.fromJSON(data);
assert.deepEqual(user.toJSON(), data);
assert.deepEqual(user.home, { city: "Oslo", since: new Date(day) });
assert.equal(user.phone?.constructor.name, "Phone");
assert.deepEqual([user.level, user.total, user.some], [Level.High, new Money(11), { 1: new Date(day) }]);
assert.deepEqual([user.byRole, user.byLevel], [new Map([[Role.Admin, 7n]]), new Map([[Level.Low, "low"]])]);
assert.deepEqual(User.fromJSON({ ...least, phone: null, size: null }).toJSON(), { ...least, level: 0, colours: [] });

user.toJSON().role satisfies "admin" | "guest";
user.toJSON().total satisfies string | undefined;
// @ts-expect-error: the JSON of an enum has its values alone
({ ...data, role: "owner" }) satisfies User.Json;
// @ts-expect-error: likewise for a list of constants
({ ...data, size: "xl" }) satisfies User.Json;

for (const [change, path, message] of [
  [{ home: { city: "Oslo" } }, ["home", "since"], "Required: expected an ISO 8601 date."],
  [{ role: "Admin" }, ["role"], 'Expected "admin" or "guest".'],
  [{ only: "guest" }, ["only"], 'Expected "admin".'],
  [{ level: "High" }, ["level"], "Expected 0 or 1."],
  [{ colours: ["Red"] }, ["colours", 0], 'Expected "red" or "green".'],
  [{ size: "l" }, ["size"], 'Expected "s" or "m".'],
  [{ remark: 1 }, ["remark"], "Expected a string or null."],
  [{ even: 3 }, ["even"], "Odd."],
  [{ quota: { admin: 1 } }, ["quota", "guest"], "Required: expected a finite number."],
  [{ byRole: { owner: "1" } }, ["byRole", "owner"], 'Expected "admin" or "guest" as the key.'],
  [{ checked: "owner" }, ["checked"], 'Expected "admin" or "guest".'],
] as const) {
  assert.throws(() => User.fromJSON({ ...least, ...change }), { issues: [{ path, message }] });
}

assert.throws(() => Object.assign(user, { role: "owner" }).toJSON(), {
  message: 'Cannot write User.role as JSON: it holds string, where "admin" or "guest" belongs.',
});
