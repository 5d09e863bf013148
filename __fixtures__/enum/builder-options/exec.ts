import assert from "node:assert/strict";
import { Builder, Enum } from "babel-plugin-derive/decorators";

@Enum @Builder({ pattern: "immutable", template: "with{Name}", finish: "done", zero: true })
export abstract class Filter {}
export class Range extends Filter {
  low!: number;
  high!: number;
}
export class Exact extends Filter {
  constructor(@Builder({ build: (text: string) => Number(text) }) readonly value: number) {
    super();
  }
}
@Builder({ end: (named: Named): string => named.text })
export class Named extends Filter {
  text!: string;
}

const from = Filter.range().withLow(1);
assert.deepEqual([from.withHigh(2).done().high, from.done().high], [2, 0]);
assert.equal(Filter.exact("4").value, 4);
assert.equal(Filter.named().withText("a").done() satisfies string, "a");
assert.ok((Filter.named((b) => b.withText("a")) satisfies Named) instanceof Named);
