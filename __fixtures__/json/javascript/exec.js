import assert from "node:assert/strict";
import { Json } from "babel-plugin-derive/decorators";

/**
 * @typedef {Object} Line
 * @property {string} sku
 * @property {number} [quantity]
 * @property {Object} size
 * @property {bigint} size.grams
 */

@Json
class Customer {
  /**
   * @param {string} name
   * @param {Date} [born]
   */
  constructor(name, born) {
    this.name = name;
    this.born = born;
  }
}

@Json
class Order {
  /** @type {Array.<Line>} */
  lines = [];
  /** @type {?Customer} */
  customer = null;
  /** @type {Object.<string, URL>=} */
  links;
  paid = false;

  constructor(state) {
    /** @type {"open" | "closed"} */
    this.state = state;
    this.onPaid = () => (this.paid = true);
  }
}

const json = {
  lines: [{ sku: "a", size: { grams: "5" } }],
  customer: { name: "Ann", born: "2000-01-01T00:00:00.000Z" },
  links: { self: "https://example.com/" },
  paid: true,
  state: "open",
};
const order = Order.fromJSON(json);
assert.deepEqual(order.toJSON(), json);
assert.deepEqual([order.lines[0].size.grams, order.customer.born.getUTCFullYear(), order.links.self.host], [5n, 2000, "example.com"]);
assert.deepEqual(Order.fromJSON({ state: "closed" }).toJSON(), { lines: [], customer: null, paid: false, state: "closed" });
assert.deepEqual(
  Order.tryFromJSON({ lines: [{ sku: 1, size: {} }], customer: {}, paid: 1, state: "lost" }).error.issues.map(({ path }) => path.join(".")),
  ["lines.0.sku", "lines.0.size.grams", "customer.name", "paid", "state"],
);
