import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder
class Rule {
  when;
  then;
}

@Builder
class Renamed {
  @Builder({ rename: "action" }) then = "";
}

const act = () => "done";
assert.equal(Rule.builder().when(1).then(act).build().then, act);

export const done = Promise.all([
  assert.rejects(Promise.resolve(Rule.builder()), /builder of Rule has a method called "then".*`rename`/),
  Promise.resolve(Renamed.builder()).then((builder) => assert.equal(builder.action("a").build().then, "a")),
]);
