const { format } = require("node:util");
const { computed, reactive, readonly } = require("@vue/reactivity");
const dayjs = require("dayjs");
const Decimal = require("decimal.js");
const { enableMapSet, produce } = require("immer");
const { makeAutoObservable, observable } = require("mobx");
const { defaultToolchain, load } = require("../support/load.js");

const constants = (name, make, fields = "") => `
  @Enum({ renameAll: "lowercase" }) @EqualsAndHashCode @ToString @Ord
  export class ${name} { static Left = ${make}; static Right = ${make}; ${fields} }`;

const SOURCE = `
  import { Enum, EqualsAndHashCode, Ord, ToString, Value } from "babel-plugin-derive/decorators";
  @Value export class Box { [Symbol.for("immer-draftable")] = true; value: unknown; }
  @ToString export class Login { @ToString({ redact: true }) pin = "1234"; }
  ${constants("Side", "new this()")}
  ${constants("Frozen", "Object.freeze(new this())")}
  ${constants("Guarded", "new this()", "#secret = 1;")}
  @Enum export class Bare { static One = new Bare(); static Two = new Bare(); }
  @Value @ToString({ fields: { id: { skip: false } } }) @Ord({ only: ["id"] })
  export class Row { #id!: number; kind = Bare.One; cells = new Set([Box.withAllArgs(1)]); }`;

describe.each(["inline", "import"])("with helpers: %s", (helpers) => {
  const classes = load(SOURCE, defaultToolchain({ helpers }));
  const { Bare, Box, Login, Row, Side } = classes;
  const box = Box.withAllArgs;
  const row = (id) => Row.withAllArgs(id, Bare.One, new Set([box(1)]));
  const verdicts = (a, b) => [box(a).equals(box(b)), box(b).equals(box(a))];
  const different = (a, b) => expect(verdicts(a, b)).toEqual([false, false]);
  const same = (a, b) =>
    expect([...verdicts(a, b), box(a).hashCode()]).toEqual([true, true, box(b).hashCode()]);

  test("decimal.js", () => {
    same(new Decimal("1.50"), new Decimal(1.5));
    different(new Decimal(1), new Decimal(2));
    different(new Decimal(1), box(1));
  });

  test("Temporal", async () => {
    const { PlainDate, PlainDateTime, Duration } = (await import("temporal-polyfill")).Temporal;
    same(PlainDate.from("2024-01-02"), PlainDate.from("2024-01-02"));
    different(PlainDate.from("2024-01-02"), PlainDateTime.from("2024-01-02T10:00"));
    different(Duration.from("PT1H"), Duration.from("PT2H"));
  });

  test("dayjs", () => {
    same(dayjs(0), dayjs(0));
    different(dayjs(0), dayjs(1));
    different(dayjs(0), new Date(0));
    expect(box(dayjs(0)).hashCode()).not.toBe(box(dayjs(1)).hashCode());
  });

  test("MobX", () => {
    same(observable.map({ a: [1] }), new Map([["a", [1]]]));
    same(observable({ a: new Set([1]) }), { a: new Set([1]) });
    expect(String(box(observable.map({ a: 1 })))).toMatch(/^Box \{ value: \w+ \{ "a" => 1 \} \}$/);
    expect(String(box(observable.set([1])))).toMatch(/^Box \{ value: \w+ \{ 1 \} \}$/);
    expect(String(box(observable({ a: [1] })))).toBe("Box { value: { a: [1] } }");
    expect(format(makeAutoObservable(new Login()))).toBe("Login { pin: '***' }");
  });

  test("Immer", () => {
    enableMapSet();
    const holding = (...list) => box({ list, byId: new Map([[1, box(2)]]) });
    const changed = produce(holding(1), (draft) => {
      same(draft, holding(1));
      draft.value.list.push(2);
      different(draft, holding(1));
    });
    same(changed, holding(1, 2));
  });

  test.each(["Side", "Frozen", "Guarded"])("Vue, on the constants of %s", (name) => {
    const { Left, Right } = classes[name];
    for (const { side } of [reactive({ side: Right }), readonly(reactive({ side: Right }))]) {
      expect([side.isLeft(), side.isRight(), side.variantName(), String(side)]).toEqual([
        false,
        true,
        "right",
        "Right",
      ]);
      expect([side.match({ Left: () => 1, Right: () => 2 }), side.compareTo(Left)]).toEqual([2, 1]);
      same(side, Right);
      different(side, Left);
    }
  });

  test("Vue, on instances", () => {
    same(reactive(row(1)), row(1));
    different(reactive(row(1)), row(2));
    expect(String(reactive(row(1)))).toBe(String(row(1)));
    expect(reactive(row(1)).compareTo(reactive(row(2)))).toBe(-1);
    expect(format(reactive(new Login()))).toBe("Login { pin: '***' }");

    const loop = box(null);
    loop.value = loop;
    same(reactive(loop), loop);
    expect(String(reactive(loop))).toBe("Box { value: [Circular] }");
  });

  test("Vue tracks what the members read", () => {
    const state = reactive({ side: Side.Left, row: row(1) });
    const seen = computed(() => [state.side.isLeft(), state.row.equals(row(1))]);
    expect(seen.value).toEqual([true, true]);
    state.row.kind = Bare.Two;
    expect(seen.value).toEqual([true, false]);
    state.side = Side.Right;
    expect(seen.value).toEqual([false, false]);
  });
});
