import assert from "node:assert/strict";
import { ComponentFrom, Getter } from "babel-plugin-derive/decorators";

@ComponentFrom
@Getter({ predicates: true })
export class Inferred {
  page = -1;
  name = `a`;
  big = 1n;
  verbose = false;
  since = new Date(0);
  pattern = /a/;
  seen = new Set<string>();
}

const inferred = new Inferred();
assert.equal(inferred.component(Number) satisfies number, -1);
assert.equal(inferred.component(String) satisfies string, "a");
assert.equal(inferred.component(BigInt) satisfies bigint, 1n);
assert.equal(inferred.component(Date).getTime(), 0);
assert.equal(inferred.component(RegExp).source, "a");
assert.equal(inferred.isVerbose() satisfies boolean, false);
// @ts-expect-error
() => inferred.getSeen().add("a");
