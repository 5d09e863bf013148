import assert from "node:assert/strict";
import { Check, With } from "babel-plugin-derive/decorators";

const limits = { most: 3 };
const SLUG = /^[a-z]+$/;
const STICKY = /a/g;
type Id = string | number;

@With
export class Form {
  @Check({ integer: true, minimum: -1, maximum: 10 }) count?: number | null;
  @Check({ exclusiveMinimum: 0, exclusiveMaximum: 100, multipleOf: 0.01 }) price?: number;
  @Check({ integer: true, maximum: 9007199254740993n, multipleOf: 3 }) big?: bigint;
  @Check({ minLength: 2, maxLength: limits.most }) name?: string;
  @Check({ pattern: /^\p{Lu}\/$/u }) letter?: string;
  @Check({ pattern: SLUG }) slug?: string;
  @Check({ pattern: STICKY }) sticky?: string;
  @Check({ format: "email", message: `At most ${limits.most} tries.` }) email?: string;
  @Check({ minItems: 1, maxItems: 2, uniqueItems: true, items: { minLength: 1 } }) tags?: (string | null)[];
  @Check({ maxItems: 1, items: { items: { minimum: 0 } }, message: "No." }) grid?: Set<number[]>;
  @Check({ minimum: 1, format: "uuid" }) id?: Id;
  @Check({ minimum: 1, minLength: 1, minItems: 1 }) anything?: unknown;
}

function broken(changes: Parameters<Form["with"]>[0]): string[] {
  try {
    new Form().with(changes);
    return [];
  } catch (error) {
    assert.ok(error instanceof RangeError);
    const { issues } = error as RangeError & { issues: { path: unknown[]; message: string }[] };
    return issues.map(({ path, message }) => `${path.join(".")}: ${message}`);
  }
}

assert.deepEqual(broken({ count: null, tags: [null], anything: {} }), []);
assert.deepEqual(broken({ count: -1, price: 19.99, big: 9007199254740993n, name: "😀😀😀", letter: "É/", slug: "a", id: 1 }), []);
assert.deepEqual(broken({ count: 10.5, price: 100.001, big: 9007199254740994n }), [
  "count: Expected an integer.",
  "count: Expected at most 10.",
  "price: Expected less than 100.",
  "price: Expected a multiple of 0.01.",
  "big: Expected at most 9007199254740993.",
  "big: Expected a multiple of 3.",
]);
assert.equal(broken({ count: NaN }).length, 3);
assert.deepEqual(broken({ price: 0, name: "😀", letter: "é/", slug: "A", email: "a" }), [
  "price: Expected more than 0.",
  "name: Expected at least 2 characters.",
  "letter: Expected text that matches /^\\p{Lu}\\/$/.",
  "slug: Expected text that matches /^[a-z]+$/.",
  "email: At most 3 tries.",
]);
assert.deepEqual(broken({ tags: ["", "a", "a"], grid: new Set([[0], [1, -1]]) }), [
  "tags: Expected at most 2 items.",
  "tags: Expected no item twice.",
  "tags.0: Expected at least 1 character.",
  "grid: No.",
  "grid.1.1: No.",
]);

// In a union, each rule speaks of its own kind.
assert.deepEqual([0, "0"].flatMap((id) => broken({ id })), ["id: Expected at least 1.", "id: Expected a UUID."]);
assert.deepEqual([0, 0n, "", [], new Set(), false].map((anything) => broken({ anything }).length), [1, 1, 1, 1, 1, 0]);

// A bound is read at each test.
assert.deepEqual(broken({ name: "abcd" }), ["name: Expected at most 3 characters."]);
limits.most = 4;
assert.deepEqual(broken({ name: "abcd" }), []);

assert.throws(() => new Form().withSticky("a"), /TypeError: The pattern \/a\/g of a rule must be/);
assert.throws(() => new Form().with({ count: 11, tags: [] }), {
  message: "Invalid Form:\n  count: Expected at most 10.\n  tags: Expected at least 1 item.",
});
