const assert = require("node:assert/strict");
const { race, ratio } = require("./measure.js");
const { ORDER, ...models } = require("./json/order.js");
const byHand = require("./json/hand-written.js");
const libraries = require("./json/libraries.js");
const typia = require("./json/typia.js");

/** A batch shorter than the scheduler's time slice is seldom interrupted. */
const CALLS = 200;

/** Each contender gets a loop of its own, so that no call site sees two functions. */
function contender(work, input, label, calls) {
  const source = `let last; for (let index = 0; index < ${calls}; index++) last = work(input); return last; // ${label}`;
  const loop = new Function("work", "input", source);
  return () => loop(work, input);
}

/** `rivals` are rows of a name, a function, its input and any target. */
function compare(what, [work, input], rivals, calls = CALLS) {
  const all = [["ours", work, input], ...rivals];
  const times = race(
    Object.fromEntries(all.map(([name, each, given]) => [name, contender(each, given, what + name, calls)])),
    { rounds: 201, warmUps: 100 },
  );
  const micro = (name) => (times[name] * 1e3) / calls;
  return rivals.map(([name, , , atMost]) =>
    ratio(what, name, { ours: micro("ours"), theirs: micro(name), unit: "µs", atMost }),
  );
}

function refusing(read) {
  return (data) => {
    try {
      return read(data);
    } catch (error) {
      return error;
    }
  };
}

module.exports = () => {
  const text = JSON.stringify(ORDER);
  const data = JSON.parse(text);
  const damaged = JSON.parse(text.replace('"quantity":3', '"quantity":"3"'));
  const small = JSON.parse(JSON.stringify({ ...ORDER, lines: ORDER.lines.slice(0, 2) }));
  const [Order, Subclass, Ruled] = [models.classes(), models.inheriting(), models.withRules()];
  const [Companion, Undated, Spread] = [
    models.companion(),
    models.companion("string"),
    models.overFiveFiles(),
  ];
  const readers = [
    ...[Order, Subclass, Ruled, Companion, Undated, Spread, byHand.Order].map(({ fromJSON }) => fromJSON),
    ...Object.values({ ...libraries, ...typia }),
  ];
  for (const read of readers) {
    assert.deepEqual(JSON.parse(JSON.stringify(read(data))), data);
    if (read !== libraries.classTransformer) assert.throws(() => read(damaged));
  }

  const hand = ["hand-written code", byHand.Order.fromJSON, data, 1.3];
  const peers = (order) => [
    ["zod's `parse`", libraries.zod, order, 0.5],
    ["typia's `assertClone`", typia.withDate, order, 1.3],
  ];
  const handWriting = ["hand-written code", (order) => order.toJSON(), byHand.Order.fromJSON(data), 1.3];
  return [
    ...compare(
      "`fromJSON`, an order of 10 lines",
      [Order.fromJSON, data],
      [hand, ...peers(data), ["valibot's `parse`", libraries.valibot, data]],
    ),
    ...compare("`fromJSON`, an order of 2 lines", [Order.fromJSON, small], peers(small)),
    ...[data, small].flatMap((order) =>
      compare(
        `a companion, ${order.lines.length} lines, the date kept as text`,
        [Undated.fromJSON, order],
        [["typia's `assertClone`", typia.withText, order, 1.3]],
      ),
    ),
    ...compare("a companion, 10 lines", [Companion.fromJSON, data], [["classes", Order.fromJSON, data, 1.1]]),
    ...compare(
      "the same, over five files",
      [Spread.fromJSON, data],
      [["one file", Companion.fromJSON, data, 1.5]],
    ),
    ...compare(
      "`fromJSON` with rules, 10 lines",
      [Ruled.fromJSON, data],
      [["zod with the same rules", libraries.zodWithRules, data, 0.5]],
    ),
    ...compare(
      "`fromJSON`, an order of 10 lines",
      [Order.fromJSON, data],
      [["class-transformer, which checks nothing", libraries.classTransformer, data]],
      CALLS / 10,
    ),
    ...compare("`fromJSON`, the order's base in another file", [Subclass.fromJSON, data], [hand]),
    ...compare(
      "`fromJSON` of a bad order",
      [refusing(Order.fromJSON), damaged],
      [["zod's `parse`", refusing(libraries.zod), damaged]],
      CALLS / 10,
    ),
    ...compare(
      "`toJSON`, an order of 10 lines",
      [(order) => order.toJSON(), Order.fromJSON(data)],
      [handWriting],
    ),
    ...compare(
      "`toJSON`, the order's base in another file",
      [(order) => order.toJSON(), Subclass.fromJSON(data)],
      [handWriting],
    ),
  ];
};
