import assert from "node:assert/strict";
import { Builder, New, NoArgsConstructor, Value, With } from "babel-plugin-derive/decorators";

interface Props {
  x: number;
  y: number;
}

@Builder @With @Value @New
export class Keyed {
  x: number;
  y: number;
  constructor(init: Props) {
    if (init.x < 0) throw new RangeError("x is negative");
    this.x = init.x;
    this.y = init.y;
  }
}
assert.deepEqual(Keyed.new(1, 2), new Keyed({ x: 1, y: 2 }));
assert.deepEqual(Keyed.withAllArgs(1, 2).withY(5), new Keyed({ x: 1, y: 5 }));
assert.deepEqual(Keyed.builder().y(2).x(1).build().with({ x: 7 }), new Keyed({ x: 7, y: 2 }));
assert.throws(() => Keyed.new(1, 2).withX(-1), /x is negative/);
// @ts-expect-error: y is required
assert.throws(() => Keyed.builder().x(1).build(), /missing y/);
// @ts-expect-error: it takes the fields, not the object
void (() => Keyed.new({ x: 1, y: 2 }));

@Builder @With @Value @New
export class Destructured {
  x: number;
  height: number;
  constructor({ x, y = 7 }: { x: number; y?: number }) {
    this.x = x;
    this.height = y;
  }
}
assert.equal(Destructured.new(1).height, 7);
assert.equal(Destructured.builder().x(1).build().height, 7);
assert.equal(Destructured.builder().x(1).height(0).build().withX(2).height, 0);

@Builder @With
export class Assigned {
  id!: number;
  role = "guest";
  note?: string;
  #visits = 0;
  constructor(init: { id: number; role?: string; note?: string }) {
    Object.assign(this, init);
  }
  visit(): number {
    return ++this.#visits;
  }
}
assert.equal(Assigned.builder().id(1).build().role, "guest");
const assigned = Assigned.builder().id(1).role("admin").note("n").visits(4).build();
assert.deepEqual([assigned.withId(2).role, assigned.withNote(undefined).note, assigned.with({}).visit()], ["admin", undefined, 5]);

const DEFAULTS = { retries: 3, timeout: 10 };
@Builder @With
export class Merged {
  retries: number;
  timeout: number;
  constructor(given: Partial<typeof DEFAULTS>) {
    const options = { ...DEFAULTS, ...given };
    this.retries = options.retries;
    this.timeout = options.timeout;
  }
}
assert.deepEqual({ ...Merged.builder().retries(0).build() }, { retries: 0, timeout: 10 });

@Builder @With @New
export class Nested {
  host: string;
  port: number;
  first: string;
  second: string;
  constructor(config: { server: { host: string; port?: number } }, [first, second]: [string, string]) {
    const { server } = config;
    this.host = server.host.toLowerCase();
    this.port = server.port !== undefined ? server.port : 80;
    this.first = first;
    this.second = second;
  }
}
assert.deepEqual({ ...Nested.new("A", "b", "c") }, { host: "a", port: 80, first: "b", second: "c" });
assert.deepEqual({ ...Nested.new("A", "b", "c").with({ port: 1, second: "d" }) }, { host: "a", port: 1, first: "b", second: "d" });

// A key that the constructor can do without is left out.
@With
export class Quiet {
  name: string;
  constructor(init: { name: string; debug?: boolean }) {
    if (init.debug) throw new Error("debugging");
    this.name = init.name;
  }
}
assert.equal(new Quiet({ name: "a" }).withName("b").name, "b");

function toCents(init: { amount: number }): void {
  init.amount *= 100;
}

// Other code is shown the object, and may change it.
@Builder @With
export class Exposed {
  cents: number;
  constructor(init: { amount: number }) {
    toCents(init);
    this.cents = init.amount;
  }
}
assert.deepEqual([new Exposed({ amount: 1 }).with({}).cents, Exposed.builder().cents(4).build().cents], [100, 4]);

@Builder @With
export class Strict {
  x!: number;
  y!: number;
  constructor(init: { x: number; y?: number }) {
    this.verify(init);
    for (const key of Object.keys(init)) if (key !== "x" && key !== "y") throw new Error(key);
    ({ x: this.x, y: this.y = 3 } = init);
  }
  private verify({ x }: { x: number }): void {
    if (x < 0) throw new RangeError("x is negative");
  }
}
assert.deepEqual({ ...Strict.builder().x(1).build().withX(2) }, { x: 2, y: 3 });
assert.throws(() => new Strict({ x: 1 }).withX(-1), /x is negative/);

@With
export class Labelled extends Keyed {
  constructor(readonly label: string, ...rest: [Props]) {
    super(...rest);
  }
}
assert.deepEqual({ ...new Labelled("a", { x: 1, y: 2 }).withY(3) }, { x: 1, y: 3, label: "a" });

@New
export class Offset {
  y: number;
  x: number;
  constructor({ y = 5, x }: { y?: number; x: number }) {
    this.y = y;
    this.x = x;
  }
}
assert.deepEqual([{ ...Offset.new(1) }, { ...Offset.new(1, 2) }], [{ x: 1, y: 5 }, { x: 1, y: 2 }]);

// The fallback of a parameter that has its field's name is the last resort.
@New @NoArgsConstructor @Builder
export class Scale {
  factor: number;
  constructor(factor?: number) {
    this.factor = factor ?? 1;
  }
}
assert.deepEqual([Scale.new(3), Scale.new(), Scale.builder().build()].map(({ factor }) => factor), [3, 1, 1]);
assert.equal(Scale.withNoArgs().factor, 0);
