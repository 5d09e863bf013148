import assert from "node:assert/strict";
import { Builder, Fields, Skip, Value, Variables, With, type Phantom as Marker } from "babel-plugin-derive/decorators";

@Builder
@Fields
@Value
@Variables
@With
export class Distance<Unit> {
  amount!: number;
  unit?: Marker<Unit>;
  @Skip reads = 0;
}

const distance = Distance.withAllArgs<"km">(5);
distance.reads = 2;

assert.deepEqual(Distance.FIELDS, ["amount"]);
assert.equal(String(distance), "Distance { amount: 5 }");
assert.deepEqual(Array.from(distance.variables()), [["Distance.amount", "5"]]);
assert.ok(distance.equals(Distance.builder().amount(5).build()));
for (const member of ["getReads", "getUnit", "withReads", "withUnit"]) assert.ok(!(member in distance));
// @ts-expect-error
assert.equal(Distance.builder().reads, undefined);

assert.equal(distance.withAmount(6).reads, 2);
assert.equal(distance.toBuilder().build().reads, 2);
