import assert from "node:assert/strict";
import { Builder, New, Setter } from "babel-plugin-derive/decorators";

const limit = 10;
const [value, instance, self, builder, values] = [1, 2, 3, 4, 5];

@Builder
@New
@Setter
export class Query {
  @Builder({ default: limit }) @New({ default: limit }) max!: number;
  limit!: number;
  @Builder({ default: value + instance + self + builder + values })
  @New({ default: value + instance + self + builder + values })
  sum!: number;
  @Setter({ into: (page: number) => page * limit + value }) value = 0;

  constructor(limit: number) {
    this.limit = limit;
  }
}

for (const query of [Query.new(99), Query.builder().limit(99).build()]) {
  assert.deepEqual([query.max, query.limit, query.sum], [10, 99, 15]);
}
assert.equal(Query.new(99).setValue(2).value, 21);
