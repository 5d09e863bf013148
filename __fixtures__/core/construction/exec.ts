import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, With } from "babel-plugin-derive/decorators";

const calls: unknown[] = [];

@AllArgsConstructor
@Builder
@With
export class Price {
  currency!: string;
  #cents: number;
  _label: string;

  constructor(label: string, cents: number, log = calls) {
    log.push([label, cents]);
    this.#cents = cents * 100;
    this._label = `<${label}>`;
  }

  get state(): unknown[] {
    return [this.currency, this.#cents, this._label];
  }
}

// Parameters are matched by name, whatever their order.
const price = Price.withAllArgs("EUR", 2, "tea");
assert.deepEqual(calls, [["tea", 2]]);
assert.deepEqual(price.state, ["EUR", 200, "<tea>"]);
assert.deepEqual(Price.builder().cents(2).label("tea").currency("EUR").build().state, price.state);

// What the constructor does to its arguments is not done twice.
assert.deepEqual(price.withCurrency("NOK").state, ["NOK", 200, "<tea>"]);
assert.deepEqual(price.toBuilder().build().state, price.state);
assert.deepEqual(price.withCents(3).state, ["EUR", 300, "<tea>"]);

class Discount extends Price {}
assert.equal(Object.getPrototypeOf(Discount.withAllArgs("EUR", 1, "a")), Price.prototype);
assert.equal(Object.getPrototypeOf(Discount.builder().cents(1).label("a").currency("EUR").build()), Price.prototype);
