import assert from "node:assert/strict";
import { Builder, New, Skip } from "babel-plugin-derive/decorators";

@Builder
export class ByParameter {
  @Skip end = this.start + 1;
  constructor(readonly start = 0) {}
}

@Builder
export class ByCompute {
  start = 0;
  @Builder({ compute: (self: ByCompute) => self.start + 1 }) end!: number;
}

@Builder
export class ByGetter {
  start = 0;
  later = () => this.start + 1;
  get end(): number {
    return this.start + 1;
  }
}

// `new` takes neither field, so the read is right as it stands.
@New
export class NotSet {
  start = 5;
  end = this.start + 1;
}

assert.equal(ByParameter.builder().start(5).build().end, 6);
assert.equal(ByCompute.builder().start(5).build().end, 6);
assert.equal(ByCompute.builder().build().toBuilder().start(5).build().end, 6);
assert.equal(ByGetter.builder().start(5).build().end, 6);
assert.equal(ByGetter.builder().start(5).build().later(), 6);
assert.equal(NotSet.new().end, 6);
