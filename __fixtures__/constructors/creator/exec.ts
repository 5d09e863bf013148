import assert from "node:assert/strict";
import { Builder, Creator, With } from "babel-plugin-derive/decorators";
import { Money, Named } from "./money.js";

const price = Money.builder().cents(500).currency("USD").note("pen").build();
assert.deepEqual({ ...price }, { cents: 500, note: "pen", currency: "USD" });
assert.deepEqual([price.withCents(700).cents, price.withCurrency("EUR").note, Money.new(1, "USD").cents], [700, "pen", 1]);
for (const copy of [price.with({}), price.toBuilder().build(), price.clone()]) assert.deepEqual(copy, price);
// @ts-expect-error: cents is required
assert.throws(() => Money.builder().currency("USD").build(), /missing cents/);

@Builder @With
export class Pattern extends Named {
  regex: RegExp;
  private constructor(text: string, flags: string) {
    super(text);
    this.regex = new RegExp(text, flags);
  }
  @Creator static of({ name, regex }: { name: string; regex: RegExp }): Pattern {
    const pattern = new Pattern(name, "");
    pattern.regex = regex;
    return pattern;
  }
}
const pattern = Pattern.builder().name("a").regex(/b/g).build();
assert.deepEqual({ ...pattern.withName("c") }, { name: "c", regex: /b/g });

// A creator makes its own class, so it does not serve a subclass.
@With
export class Fee extends Money {}
assert.throws(() => new Fee(1, "USD").with({}), /@With cannot construct Fee.*dollars.*@Creator/);

@With
export class Bag {
  static readonly EMPTY = new Bag(0);
  label = "";
  private constructor(readonly size: number) {}
  @Creator static of(size: number): Bag {
    return size === 0 ? Bag.EMPTY : new Bag(size);
  }
}
assert.throws(() => Bag.EMPTY.withLabel("a"), /must make a new one/);
assert.equal(Bag.EMPTY.label, "");
