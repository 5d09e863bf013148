import assert from "node:assert/strict";
import { Assign, ComponentFrom, ComponentModel } from "babel-plugin-derive/decorators";

export interface Logger {
  log(line: string): void;
}
export class MemoryLogger implements Logger {
  lines: string[] = [];
  log(line: string): void {
    this.lines.push(line);
  }
}
export type Id = string & { brand: "id" };

@ComponentModel({ fields: { id: { type: String } } })
export class Job {
  @ComponentModel({ type: MemoryLogger }) logger!: Logger;
  id!: Id;
  tries!: number;
  @Assign({ skip: true }) @ComponentFrom({ skip: true }) limit!: number;
}

const job = Job.fromComponents([new MemoryLogger(), "a" as Id, 0, 3]);
const logger = new MemoryLogger();
job.impute(logger).impute("b" as Id).impute(1);
assert.equal(job.component(MemoryLogger) satisfies Logger, logger);
assert.deepEqual([job.component(String) satisfies Id, job.tries, job.limit], ["b", 1, 3]);
// @ts-expect-error
() => job.assign("unbranded");
