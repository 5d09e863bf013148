const assert = require("node:assert/strict");
const { race, ratio } = require("./measure.js");
const { derived, inheriting, ORDER } = require("./json/order.js");
const byHand = require("./json/hand-written.js");
const libraries = require("./json/libraries.js");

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
  const [{ Order }, { Order: Subclass }] = [derived(), inheriting()];
  const readers = [Order.fromJSON, Subclass.fromJSON, byHand.Order.fromJSON, ...Object.values(libraries)];
  for (const read of readers) {
    assert.deepEqual(JSON.parse(JSON.stringify(read(data))), data);
    if (read !== libraries.classTransformer) assert.throws(() => read(damaged));
  }

  const hand = ["hand-written code", byHand.Order.fromJSON, data, 1.3];
  const handWriting = ["hand-written code", (order) => order.toJSON(), byHand.Order.fromJSON(data), 1.3];
  return [
    ...compare(
      "`fromJSON`, an order of 10 lines",
      [Order.fromJSON, data],
      [hand, ["zod's `parse`", libraries.zod, data, 0.5], ["valibot's `parse`", libraries.valibot, data]],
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
