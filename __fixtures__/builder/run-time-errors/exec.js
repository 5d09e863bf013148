import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { Frozen, Late, Plain } from "./plain.js";

@Builder
class Holder {
  @Builder({ subform: Plain }) plain = null;
  @Builder({ subform: Late }) late = null;
  @Builder({ each: "entry" }) entries = new Plain();
}

assert.throws(() => Holder.builder().plain(), /Cannot open a builder for Plain. Add @Builder to that class/);
assert.throws(() => Holder.builder().late(), /its class is undefined. Check for a circular import/);
assert.throws(() => Holder.builder().late(() => {}), /its class is undefined/);
assert.throws(() => Holder.builder().entry(1).build(), /Cannot add an entry to a Plain: it has no add, push or set/);

@Builder({ pattern: "owned" })
class OtherPattern extends Frozen {}
assert.throws(() => OtherPattern.builder(), /OtherPattern has pattern "owned".* from Frozen do not/);

@Builder
class LosesEach extends Frozen {
  tags = ["a"];
}
assert.throws(() => LosesEach.builder(), /LosesEach declares "tags" again.*Repeat/);

@Builder
class LosesBuild extends Frozen {
  size = 1;
}
assert.throws(() => LosesBuild.builder(), /LosesBuild declares "size" again.*Repeat/);

@Builder
class Repeats extends Frozen {
  @Builder({ each: "tag" }) tags = ["a"];
}
assert.deepEqual(Repeats.builder().tag("b").build().tags, ["a", "b"]);
