const assert = require("node:assert/strict");
const { race, ratio } = require("./measure.js");
const { COMPILERS, load } = require("./project/build.js");

const CLASSES = {
  address: "constructor(readonly street: string, readonly zip: number) {}",
  line: "constructor(readonly sku: string, readonly quantity: number, readonly cents: number) {}",
  order: "id!: number; placed!: Date; address!: Address; lines!: Line[];",
};

const once = (made, filling = "") =>
  `const known = seen.get(this); if (known) return known; const copy = ${made}; seen.set(this, copy); ${filling} return copy;`;

/** Keeps shared references and cycles in shape, as `@Clone` does. */
const CAREFUL = {
  address: `clone(seen = new Map()) { ${once("new Address(this.street, this.zip)")} }`,
  line: `clone(seen = new Map()) { ${once("new Line(this.sku, this.quantity, this.cents)")} }`,
  order: `clone(seen = new Map()) { ${once(
    "new Order()",
    `copy.id = this.id;
    copy.placed = seen.get(this.placed);
    if (!copy.placed) seen.set(this.placed, (copy.placed = new Date(this.placed.getTime())));
    copy.address = this.address.clone(seen);
    copy.lines = seen.get(this.lines);
    if (!copy.lines) {
      seen.set(this.lines, (copy.lines = []));
      for (const line of this.lines) copy.lines.push(line.clone(seen));
    }`,
  )} }`,
};

/** Takes the value for a tree. */
const NAIVE = {
  address: "clone() { return new Address(this.street, this.zip); }",
  line: "clone() { return new Line(this.sku, this.quantity, this.cents); }",
  order: `clone() {
    const copy = new Order();
    copy.id = this.id;
    copy.placed = new Date(this.placed.getTime());
    copy.address = this.address.clone();
    copy.lines = this.lines.map((line) => line.clone());
    return copy;
  }`,
};

function ordersWith(methods) {
  const start = methods ? "" : 'import { Clone } from "babel-plugin-derive/decorators"; @Clone';
  const files = Object.entries(CLASSES).map(([name, body]) => [
    name,
    `${start} export class ${name[0].toUpperCase()}${name.slice(1)} { ${body} ${methods?.[name] ?? ""} }`,
  ]);
  const { Address, Line, Order } = load(Object.fromEntries(files), COMPILERS.import);
  const lines = () => Array.from({ length: 10 }, (_, index) => new Line(`sku-${index}`, index, 250));
  return Array.from({ length: 1000 }, (_, id) =>
    Object.assign(new Order(), {
      id,
      placed: new Date(id),
      address: new Address("Main", id),
      lines: lines(),
    }),
  );
}

function contender(orders, expression, label) {
  const loop = new Function(
    "orders, results",
    `for (let pass = 0; pass < 5; pass++) orders.forEach((order, index) => (results[index] = ${expression})); // ${label}`,
  );
  const results = [];
  loop(orders, results);
  assert.equal(JSON.stringify(results[3]), JSON.stringify(orders[3]));
  assert.notEqual(results[3].lines[0], orders[3].lines[0]);
  return () => loop(orders, results);
}

module.exports = () => {
  const times = race(
    {
      ours: contender(ordersWith(), "order.clone()", "ours"),
      careful: contender(ordersWith(CAREFUL), "order.clone()", "careful"),
      naive: contender(ordersWith(NAIVE), "order.clone()", "naive"),
      structured: contender(ordersWith(NAIVE), "structuredClone(order)", "structured"),
    },
    { warmUps: 10 },
  );
  const row = (beside, theirs, atMost) =>
    ratio("`clone` of an order with 10 lines", beside, {
      ours: times.ours * 200,
      theirs: theirs * 200,
      unit: "ns",
      atMost,
    });
  return [
    row("hand-written code that keeps shared references", times.careful, 1.3),
    row("hand-written code for a tree", times.naive),
    row("`structuredClone`", times.structured),
  ];
};
