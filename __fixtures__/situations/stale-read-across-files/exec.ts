import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { Range } from "./range.js";

@Builder
export class Closed extends Range {
  end = this.start + 1;
}

assert.throws(() => Closed.builder().start(5).build(), /"start"/);
