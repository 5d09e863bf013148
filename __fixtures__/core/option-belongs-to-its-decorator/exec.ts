import assert from "node:assert/strict";
import { Builder, Fields, New, ToString } from "babel-plugin-derive/decorators";

@New
@Builder
@Fields
@ToString
export class Job {
  @New({ default: 3 }) @ToString({ skip: true }) retries!: number;
}

assert.equal(Job.new().retries, 3);
// @ts-expect-error
assert.throws(() => Job.builder().build(), { missing: ["retries"] });
assert.equal(String(Job.new()), "Job");
assert.deepEqual(Job.FIELDS, ["retries"]);
