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

const bytes = (...items: number[]) => new Uint8Array(items).buffer;
same(bytes(1, 2), bytes(1, 2));
different(bytes(1, 2), bytes(1, 3));
different(bytes(1), new Uint8Array([1]));
same(new DataView(bytes(9, 1, 2), 1), new DataView(bytes(1, 2, 8), 0, 2));
different(new DataView(bytes(1, 2), 1), new DataView(bytes(1, 2)));
different(new DataView(bytes(1)), bytes(1));
same(new URLSearchParams("a=1&b=%20"), new URLSearchParams({ a: "1", b: " " }));
different(new URLSearchParams("a=1"), new URLSearchParams("a=2"));

export class Metres {
  constructor(readonly amount: number) {}
  valueOf(): number {
    return this.amount;
  }
}
export class Feet extends Metres {}
same(new Metres(1), new Metres(1));
different(new Metres(1), new Metres(2));
different(new Metres(1), new Feet(1));
different(new Metres(1), 1);
different({ valueOf: () => 1, a: 1 }, { valueOf: () => 1, a: 2 });

// Across classes, both must agree.
export class Agreeable {
  equals(): boolean {
    return true;
  }
}
export class Touchy {
  equals(): boolean {
    throw new TypeError("Not a Touchy.");
  }
}
same(new Agreeable(), new (class extends Agreeable {})());
different(new Agreeable(), new Caseless("a"));
different(new Agreeable(), new Touchy());

// Numbers of any size spread out.
for (const [start, step] of [[0, 0.01], [38.7, 1e-7], [0, 1e-19], [1.7e12, 1000], [0, 1e30]] as const) {
  const hashes = Array.from({ length: 200 }, (_, index) => new Box(start + index * step).hashCode());
  assert.ok(new Set(hashes).size > 195, `steps of ${step}`);
}
