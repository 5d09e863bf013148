import assert from "node:assert/strict";
import { AllArgsConstructor, Builder, EqualsAndHashCode, With } from "babel-plugin-derive/decorators";

@AllArgsConstructor
@Builder
@EqualsAndHashCode
@With
class Inherited {
  valueOf = 1;
  hasOwnProperty = 2;
  toLocaleString = 3;
}

// An empty object has these three from its prototype. They are not changes.
for (const each of [Inherited.builder({}).build(), new Inherited().with({}), new Inherited().toBuilder().build()]) {
  assert.ok(each.equals(Inherited.withAllArgs(1, 2, 3)));
}
