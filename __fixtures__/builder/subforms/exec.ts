import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { Address } from "./address.js";

export interface Span {
  start: number;
}

@Builder({ end: (period: Period): string => `${period.start}-${period.end}` })
export class Period {
  start!: number;
  end = 0;
}

@Builder
export class Person {
  name!: string;
  @Builder({ subform: true }) address!: Address;
  @Builder({ subform: Period }) span: Span | null = null;
}

const chained = Person.builder().name("Ann").address().city("Oslo").geo().lat(59).end().end().build();
assert.ok(chained.address instanceof Address);
assert.equal(chained.address.geo?.lat, 59);
const called = Person.builder().address((a) => a.geo((g) => g.lat(1)).city("Rome")).name("Bob");
assert.equal(called.build().address.city, "Rome");
assert.equal(called.address(chained.address).build().address, chained.address);

// The parent gets the instance, whatever `end` makes of it, and a setter called `end` still works.
const { span } = called.span().start(1).end(2).end().build();
assert.ok(span instanceof Period);
assert.deepEqual([span.start, span.end], [1, 2]);
assert.equal(called.span(null).build().span, null);
assert.equal(chained.toBuilder().address((a) => a.city("Bergen")).build().address.geo, undefined);

const NO_CITY = { message: "Cannot build Address: missing city.", missing: ["city"] };
// @ts-expect-error: city is missing
assert.throws(() => Person.builder().address().end(), NO_CITY);
// @ts-expect-error: city is missing
assert.throws(() => Person.builder().address((a) => a), NO_CITY);
// @ts-expect-error: lat is missing
assert.throws(() => Person.builder().address().city("x").geo().lon(1).end(), /Cannot build Geo: missing lat/);
// @ts-expect-error: name is still missing
assert.throws(() => Person.builder().address().city("x").end().build(), { missing: ["name"] });
// @ts-expect-error: address is missing
assert.throws(() => Person.builder().name("x").build(), { missing: ["address"] });
// @ts-expect-error: not a string
Person.builder().address().city(1);
