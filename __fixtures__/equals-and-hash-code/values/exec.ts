import assert from "node:assert/strict";
import { EqualsAndHashCode } from "babel-plugin-derive/decorators";

@EqualsAndHashCode
export class Box<T> {
  constructor(readonly value: T) {}
}

function same(a: unknown, b: unknown): void {
  assert.ok(new Box(a).equals(new Box(b)) && new Box(b).equals(new Box(a)));
  assert.equal(new Box(a).hashCode(), new Box(b).hashCode());
}
function different(a: unknown, b: unknown): void {
  assert.ok(!new Box(a).equals(new Box(b)) && !new Box(b).equals(new Box(a)));
}

same(NaN, NaN);
same(0, -0);
same(BigInt(5), BigInt(5));
different(null, undefined);
different(1, "1");
same(new Date(5), new Date(5));
same(new Date(NaN), new Date(NaN));
different(new Date(5), 5);
same(new URL("https://example.com"), new URL("https://example.com/"));
different(new URL("https://example.com/a"), new URL("https://example.com/b"));
same(/a/g, /a/g);
different(/a/g, /a/i);
same([1, [NaN]], [1, [NaN]]);
different([1, 2], [2, 1]);
different([], {});
same(new Float64Array([NaN, -0]), new Float64Array([NaN, 0]));
different(new Uint8Array([1]), new Int8Array([1]));
same(new Set([[1], [2]]), new Set([[2], [1]]));
different(new Set([[1], [1], [2]]), new Set([[1], [2], [2]]));
same(new Map([[[1], "a"], [[2], "b"]]), new Map([[[2], "b"], [[1], "a"]]));
different(new Map([["a", undefined]]), new Map([["b", undefined]]));
same({ a: 1, b: 2 }, { b: 2, a: 1 });
same({ a: 1 }, Object.assign(Object.create(null), { a: 1 }));
different({ a: undefined }, {});
same(new Box([1]), new Box([1]));

export class Caseless {
  constructor(readonly text: string) {}
  equals(other: unknown): boolean {
    return other instanceof Caseless && other.text.toLowerCase() === this.text.toLowerCase();
  }
}
same(new Caseless("A"), new Caseless("a"));
different(new Caseless("a"), { text: "a" });

const listed = (...items: string[]) => Object.assign(items, { equals: () => true });
same(listed("a"), listed("b"));

export class Opaque {}
const opaque = new Opaque();
same(opaque, opaque);
different(opaque, new Opaque());
different(() => 1, () => 1);
different(new ArrayBuffer(1), new ArrayBuffer(1));

// Numbers of any size spread out.
for (const [start, step] of [[0, 0.01], [38.7, 1e-7], [0, 1e-19], [1.7e12, 1000], [0, 1e30]] as const) {
  const hashes = Array.from({ length: 200 }, (_, index) => new Box(start + index * step).hashCode());
  assert.ok(new Set(hashes).size > 195, `steps of ${step}`);
}
