const { fullFormats } = require("ajv-formats/dist/formats");
const fc = require("fast-check");
const runtime = require("../../dist/runtime/index.js");

const { hasMaxLength, hasMinLength, hasUniqueItems, isMultipleOf } = runtime;
const SEEDED = { seed: 18, numRuns: 1000 };
const MEGABYTE = 2 ** 20;

/** `apart` matches the text on which ajv-formats departs from the RFC; `valid` and `invalid` hold such cases too. */
const FORMATS = {
  email: {
    test: runtime.isEmail,
    valid: [
      "a.b+c@d-e.org",
      "a@localhost",
      '"a b@\\"c"@d.e',
      "a@[10.0.0.1]",
      "a@[IPv6:::1]",
      `${"a".repeat(64)}@b.c`,
    ],
    invalid: [
      "a",
      "@b.c",
      "a..b@c.d",
      "a.@c.d",
      "a@-b.c",
      "a@b-.c",
      "a@b.c.",
      "a@b_c.d",
      "é@b.c",
      "a@[1.2.3]",
      "a@[::1]",
      "a@b.c\n",
      `${"a".repeat(65)}@b.c`,
    ],
    apart: /["[]|@[^.]*$|^[^@]{65}/,
  },
  uuid: {
    test: runtime.isUuid,
    valid: ["f81d4fae-7dec-11d0-a765-00A0C91E6BF6", "00000000-0000-0000-0000-000000000000"],
    invalid: ["f81d4fae7dec11d0a76500a0c91e6bf6", "urn:uuid:f81d4fae-7dec-11d0-a765-00a0c91e6bf6"],
    apart: /^urn/,
  },
  uri: {
    test: runtime.isUri,
    valid: [
      "https://u:p@example.com:80/a%20b?c=/?#d",
      "ldap://[2001:db8::7]/c",
      "x://[v1.a]",
      "urn:a:b",
      "file:///a",
      "a:",
    ],
    invalid: [
      "//a.b",
      "/a",
      "1a:b",
      "a:b c",
      "a:%2",
      "a:é",
      "a:b#c#d",
      "http://a:b",
      "http://a@b@c",
      "http://[1]",
      "a:/[::1]",
    ],
    // It wants a path, and takes one slash before an authority, and so any `//a:b` for a path.
    apart: /^[^:]*:([?#]|$|\/[^/]*\[|\/\/[^/?#]*(@.*@|:\d*[^\d/?#]))/,
  },
  date: {
    test: runtime.isFullDate,
    valid: ["2024-02-29", "2000-02-29", "0000-12-31"],
    invalid: [
      "2023-02-29",
      "1900-02-29",
      "2024-04-31",
      "2024-13-01",
      "2024-00-10",
      "2024-1-01",
      "２024-01-01",
    ],
  },
  "date-time": {
    test: runtime.isDateTime,
    valid: [
      "1985-04-12t23:20:50.52z",
      "1990-12-31T23:59:60Z",
      "1990-12-31T15:59:60-08:00",
      "1991-01-01T00:59:60+01:00",
    ],
    invalid: [
      "2024-01-02T03:04:05",
      "2024-01-02 03:04:05Z",
      "2024-01-02T03:04:05+0100",
      "2024-01-02T24:00:00Z",
      "1990-12-31T23:58:60Z",
      "2024-02-30T00:00:00Z",
    ],
    // It takes a space, an offset without its colon or minutes, and any hour or minute that an offset makes 23:59.
    apart: /\s|[+-]\d\d(\d\d)?$|T(2[4-9]|[3-9]|\d\d:[6-9])/i,
  },
  ipv4: {
    test: runtime.isIpv4,
    valid: ["0.0.0.0", "255.249.199.10"],
    invalid: ["256.0.0.1", "01.2.3.4", "1.2.3", "1.2.3.4.", "1.2.3.4/8"],
  },
  ipv6: {
    test: runtime.isIpv6,
    valid: ["::", "1::", "1:2:3:4:5:6:7:8", "1:2:3:4:5:6:7::", "::FFFF:1.2.3.4", "1:2:3:4:5:6:1.2.3.4"],
    invalid: [
      ":::",
      "1::2::3",
      "1:2:3:4:5:6:7",
      "1:2:3:4::5:6:7:8",
      "12345::",
      "::1%eth0",
      "1.2.3.4",
      "1.2.3.4::",
      "::01.2.3.4",
    ],
  },
};

function byAjv(name, text) {
  const format = fullFormats[name].validate ?? fullFormats[name];
  return format instanceof RegExp ? format.test(text) : format(text);
}

describe.each(Object.entries(FORMATS))("the format %s", (name, { test: isValid, valid, invalid, apart }) => {
  test("follows its RFC", () => {
    expect([...valid, ...invalid, ""].filter(isValid)).toEqual(valid);
  });

  test("agrees with ajv-formats on damaged text", () => {
    const edits = fc.array(fc.tuple(fc.nat(), fc.nat(1), fc.constantFrom("", ..."01269afgTZ:.-+@/?#%[] _")), {
      maxLength: 3,
    });
    const edited = (text, [at, cut, put]) => text.slice(0, at % 40) + put + text.slice((at % 40) + cut);
    const agrees = (start, changes) => {
      const text = changes.reduce(edited, start);
      fc.pre(!apart?.test(text));
      expect([text, isValid(text)]).toEqual([text, byAjv(name, text)]);
    };
    fc.assert(fc.property(fc.constantFrom(...valid), edits, agrees), SEEDED);
  });

  // Quadratic work on these would outlast the suite's time limit many times over.
  test("refuses a megabyte that goes wrong at its end", () => {
    for (const start of ["", "a@", '"', "a:", "a://", "a://[v1.", "a://a:", "2024-01-02T03:04:05."]) {
      for (const unit of ["a", "1", "a.", "a-", "1:", "%41", "a@", "/"])
        expect(isValid(`${start}${unit.repeat(MEGABYTE / unit.length)}\0`)).toBe(false);
    }
  });
});

test("a URI and a fraction of a second may be of any length", () => {
  expect(runtime.isUri(`data:${"%41/a".repeat(MEGABYTE)}`)).toBe(true);
  expect(runtime.isDateTime(`2024-01-02T03:04:05.${"1".repeat(MEGABYTE)}Z`)).toBe(true);
});

test("lengths are in code points", () => {
  const text = fc.string({ unit: fc.constantFrom("a", "😀", "\ud83d", "\ude00"), maxLength: 6 });
  const counts = (given, bound) =>
    hasMinLength(given, bound) === [...given].length >= bound &&
    hasMaxLength(given, bound) === [...given].length <= bound;
  fc.assert(fc.property(text, fc.nat(7), counts), SEEDED);
});

describe("multipleOf", () => {
  test("is exact for decimals of any size", () => {
    const isExact = (times, step, rest, power) =>
      isMultipleOf(Number(`${times * step + rest}e${power}`), Number(`${step}e${power}`)) ===
      (rest % step === 0);
    const whole = (min, max) => fc.integer({ min, max });
    fc.assert(fc.property(whole(-1e9, 1e9), whole(1, 999), whole(0, 2), whole(-30, 30), isExact), SEEDED);
  });

  test.each([
    [19.99, 0.01, true],
    [0.1 + 0.2, 0.1, false],
    [1e308, 5e-324, true],
    [1e21, 3, false],
    [10n ** 30n + 1n, 0.5, true],
    [10n ** 30n + 1n, 2n, false],
    [Infinity, 1, false],
    [NaN, 1, false],
    [1, 0, false],
  ])("%p of %p: %p", (value, step, expected) => expect(isMultipleOf(value, step)).toBe(expected));
});

describe("uniqueItems", () => {
  class Money {
    #cents;
    constructor(cents) {
      this.#cents = cents;
    }
    toJSON() {
      return this.#cents;
    }
  }
  class Point {
    constructor(x) {
      this.x = x;
    }
  }
  const cycle = () => ((self) => Object.assign(self, { self }))({});
  const deep = (leaf) => Array.from({ length: 20_000 }).reduce((inner) => [inner], leaf);

  test.each([
    ["keys in another order", { a: 1, b: [2] }, { b: [2], a: 1, c: undefined }, { a: 1, b: ["2"] }],
    ["zeros", [0], [-0], [false]],
    ["items in another order", [1, 2], [1, 2], [2, 1]],
    ["an array and an object", [], [], {}],
    ["dates", new Date(1), new Date(1), new Date(2)],
    ["bigints", 2n ** 70n, 2n ** 70n, 2n ** 71n],
    ["URLs", new URL("a:b"), new URL("a:b"), new URL("a:c")],
    ["Sets", new Set([[1], 2]), new Set([2, [1]]), new Set([1, 2])],
    ["Maps", new Map().set(1, 2).set(3, 4), new Map().set(3, 4).set(1, 2), new Map().set(1, 4).set(3, 2)],
    ["instances", new Point(1), new Point(1), new Point(2)],
    ["private state", { a: new Money(1) }, { a: new Money(1) }, { a: new Money(2) }],
    ["depth", deep(1), deep(1), deep(2)],
  ])("%s", (_, value, same, other) => {
    expect([hasUniqueItems([value, other]), hasUniqueItems([value, other, same])]).toEqual([true, false]);
  });

  test("a cycle, and what shows nothing of itself, equal only themselves", () => {
    for (const make of [cycle, () => new WeakMap()]) {
      const value = make();
      expect([hasUniqueItems([value, make()]), hasUniqueItems([value, value])]).toEqual([true, false]);
    }
  });

  test("reads each item a fixed number of times", () => {
    let reads = 0;
    const items = Array.from({ length: 2000 }, (_, id) => ({
      get id() {
        return (reads++, id);
      },
    }));
    expect([hasUniqueItems(items), hasUniqueItems([...items, { id: 7 }])]).toEqual([true, false]);
    expect(reads).toBe(3 * items.length);
  });
});

test.each([
  ["2024-01-02T03:04:05+01:00[Europe/Paris]", "2024-01-02T02:04:05.000Z"],
  ["2024-01-02T03:04Z[!Etc/GMT+1][u-ca=iso8601]", "2024-01-02T03:04:00.000Z"],
  ["1970-01-01T00:00:00-00:44:30", "1970-01-01T00:44:30.000Z"],
  ["1970-01-01T01:00:00+004430", "1970-01-01T00:15:30.000Z"],
  ["2024-01-02T03:04:05,5Z", "2024-01-02T03:04:05.500Z"],
  ["2024-01-02T03:04:05.0123456789Z", "2024-01-02T03:04:05.012Z"],
  // Without an offset, only the zone's rules would give the instant.
  ["2024-01-02T03:04:05[Europe/Paris]", undefined],
  ["2024-01-02T03:04:05+01:00:60", undefined],
  ["2024-01-02T03:04:05+24:00", undefined],
])("the date %s is %s", (text, expected) => expect(runtime.parseIsoDate(text)?.toISOString()).toBe(expected));
