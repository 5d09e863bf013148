import assert from "node:assert/strict";
import { Fields, New, Setter } from "babel-plugin-derive/decorators";

@Fields({ renameAll: "kebab-case" })
@New
@Setter
export class Limits {
  maxFileSize = 0;
  @Fields({ case: "scream" }) maxDepth = 0;
  @Fields({ rename: "ttl" }) timeToLive = 0;
  @New({ into: (text: string) => new Date(text) })
  @Setter({ into: (time: number) => new Date(time) })
  until!: Date;
}

assert.deepEqual(Limits.FIELDS satisfies readonly ["max-file-size", "MAX_DEPTH", "ttl", "until"], ["max-file-size", "MAX_DEPTH", "ttl", "until"]);
assert.equal(Limits.new("1970-01-02").until.getTime(), 86_400_000);
assert.equal(Limits.new("1970-01-02").setUntil(5).until.getTime(), 5);
// @ts-expect-error
() => Limits.new(new Date());
