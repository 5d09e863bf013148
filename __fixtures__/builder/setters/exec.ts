import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";

@Builder
export class Job {
  name!: string;
  retries!: number;
  isUrgent!: boolean;
  owner!: string | null;
  queue = "main";
  tags: string[] = [];
  note?: string;
  label: string | undefined = "none";
}

const complete = () => Job.builder().name("").retries(0).isUrgent(false).owner(null);
const job: Job = complete().build();
assert.ok(job instanceof Job);
assert.deepEqual(
  [job.name, job.retries, job.isUrgent, job.owner, job.queue, job.note, job.label],
  ["", 0, false, null, "main", undefined, "none"],
);
assert.notEqual(job.tags, complete().build().tags);
assert.equal(complete().label(undefined).build().label, undefined);
assert.equal(complete().note("a").note(undefined).build().note, undefined);
// @ts-expect-error: only an optional field takes undefined
assert.equal(complete().queue("slow").queue(undefined).build().queue, "slow");

// @ts-expect-error: three fields are missing
assert.throws(() => Job.builder().retries(1).build(), {
  message: "Cannot build Job: missing name, isUrgent, owner.",
  missing: ["name", "isUrgent", "owner"],
});
// @ts-expect-error: not a number
Job.builder().retries("1");

const failed = Job.builder().name("a").tryBuild();
assert.ok(!failed.ok);
assert.deepEqual(failed.error.missing satisfies string[] | undefined, ["retries", "isUrgent", "owner"]);
const passed = complete().tryBuild();
assert.ok(passed.ok);
assert.equal(passed.value.queue satisfies string, "main");

const reused = complete();
const first = reused.build();
assert.equal(reused.name("second"), reused);
assert.deepEqual([first.name, reused.build().name], ["", "second"]);

const named: Job.Builder = Job.builder();
assert.equal(named.constructor.name, "JobBuilder");
