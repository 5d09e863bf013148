import assert from "node:assert/strict";
import { Variables } from "babel-plugin-derive/decorators";

@Variables
class Job {
  constructor(maxRetries) {
    this.maxRetries = maxRetries;
  }
}

assert.deepEqual(Array.from(new Job(3).variables()), [["Job.max_retries", "3"]]);
