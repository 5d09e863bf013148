import assert from "node:assert/strict";
import { Json, type Companion, type JsonValue } from "babel-plugin-derive/decorators";
import { Lenient, Point } from "./parts.js";

const day = "2024-01-02T00:00:00.000Z";

export interface Account {
  accountId: bigint;
  openedAt: Date;
  displayName: string;
  password: string;
  pattern?: RegExp;
  visits: number;
  slug: string;
  createdBy?: string;
  onChange?: () => void;
  heldBy?: Account;
}
export const Account = Json.of<Account>({
  renameAll: "snake_case",
  fields: {
    accountId: { rename: "id", alias: ["number"] },
    displayName: { default: "anonymous" },
    password: { writeOnly: true },
    pattern: { codec: { from: (source: string) => new RegExp(source), to: ({ source }: RegExp) => source } },
    visits: { zero: true },
    slug: { compute: ({ displayName }: Account) => displayName.toLowerCase() },
    createdBy: { readOnly: true },
    onChange: { skip: true },
  },
});

const given = { number: 7, opened_at: day, password: "secret", pattern: "^a", created_by: "me" };
const account = Account.fromJSON({ ...given, display_name: "Ann", held_by: given });
const holder = {
  accountId: 7n,
  openedAt: new Date(day),
  displayName: "anonymous",
  password: "secret",
  pattern: /^a/,
  visits: 0,
  slug: "anonymous",
};
assert.deepEqual(account, { ...holder, displayName: "Ann", slug: "ann", heldBy: holder });
const written = { id: "7", opened_at: day, display_name: "anonymous", pattern: "^a", visits: 0, slug: "anonymous" };
assert.deepEqual(Account.toJSON({ ...holder, createdBy: "me", onChange() {}, heldBy: holder }), {
  ...written,
  created_by: "me",
  held_by: written,
});
assert.throws(() => Account.fromJSON({ ...given, opened_at: 1 }), {
  name: "JsonError",
  message: "Cannot read Account from JSON:\n  opened_at: Expected an ISO 8601 date.",
});
account.heldBy = account;
assert.throws(() => Account.toJSON(account), /there is a cycle through Account/);

// A type with a companion is read by it in its own file too.
@Json
export class Bank {
  accounts: Account[] = [];
}
assert.deepEqual(Bank.fromJSON({ accounts: [given] }).toJSON(), { accounts: [written] });

// Any type that a field may have, in any place.
const Days: Companion<Set<Date>, string[]> = Json.of<Set<Date>, string[]>();
assert.deepEqual([[day]].map(Days.fromJSON), [new Set([new Date(day)])]);
assert.deepEqual(Days.toJSON(new Set([new Date(day)])).map((text) => text.length), [24]);
assert.deepEqual(Json.of<number | null>().tryFromJSON(null), { ok: true, value: null });
assert.deepEqual(Json.of<[Point]>()["~standard"].validate([{}]), {
  issues: [{ path: [0, "x"], message: "Required: expected a finite number." }],
});
const refusal = Point.tryFromJSON([]);
assert.deepEqual(!refusal.ok && refusal.error.issues, [{ path: [], message: "Expected an object (Point)." }]);
Point.toJSON({ x: 1 }) satisfies JsonValue;
assert.deepEqual(Json.of<JsonValue[]>().fromJSON([{ a: [1] }, null]), [{ a: [1] }, null]);
// @ts-expect-error: it writes only its own type
assert.throws(() => Point.toJSON({ x: "1" }), /Cannot write Point as JSON: it holds string/);
// @ts-expect-error: it gives only its own type
assert.equal(Point.fromJSON({ x: 1, y: 2 }).y, undefined);

// One that says nothing of `unknownKeys` or `nulls` takes them from its user.
@Json({ unknownKeys: "refuse", nulls: "refuse" })
export class Strict {
  point!: Point;
  lenient!: Lenient;
}
const sloppy = { x: 1, label: null, y: 2 };
assert.deepEqual([Point.fromJSON(sloppy), Lenient.fromJSON(sloppy)], [{ x: 1 }, {}]);
assert.throws(() => Strict.fromJSON({ point: sloppy, lenient: sloppy }), {
  issues: [
    { path: ["point", "label"], message: "Expected a string." },
    { path: ["point", "y"], message: "Unknown key." },
  ],
});

const polluted = Json.of<Record<string, Point> & { a: Point }>().fromJSON(JSON.parse('{ "a": { "x": 1 }, "__proto__": { "x": 2 } }'));
assert.deepEqual([Object.keys(polluted), polluted["x"]], [["a", "__proto__"], undefined]);
assert.equal(Point.tryFromJSON(Object.create({ x: 1 })).ok, false);

@Json
export class Inline {
  @Json({ schema: Json.of<{ at: Date }>({ fields: { at: { schema: Json.of<unknown>() } } }) }) inner!: unknown;
}
assert.deepEqual(Inline.fromJSON({ inner: { at: day } }).inner, { at: new Date(day) });
