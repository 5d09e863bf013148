// What the public statics do with a class's reader.
import { issuesOf, jsonError, refusedBy, type JsonError } from "./failure.js";
import type { Reader, Run } from "./run.js";

export function newRun(): Run {
  return { count: 0, findings: [], memo: undefined, isTooDeep: false };
}

function readRoot(read: Reader, data: unknown, run: Run): unknown {
  try {
    return read(data, run, 1);
  } catch (error) {
    run.memo = undefined;
    run.count = run.findings.length;
    return refusedBy(run, error, data, "the reader");
  }
}

export function fromJson(read: Reader, data: unknown, className: string): unknown {
  const run = newRun();
  const value = readRoot(read, data, run);
  if (run.count > 0) throw jsonError(run, className);
  return value;
}

export function tryFromJson(
  read: Reader,
  data: unknown,
  className: string,
): { ok: true; value: unknown } | { ok: false; error: JsonError } {
  const run = newRun();
  const value = readRoot(read, data, run);
  return run.count > 0 ? { ok: false, error: jsonError(run, className) } : { ok: true, value };
}

function noJsonSchema(): never {
  throw new Error("The option `jsonSchema: false` left this out.");
}

export function standardSchema(
  read: Reader,
  jsonSchema: object = { input: noJsonSchema, output: noJsonSchema },
): object {
  const validate = (data: unknown): object => {
    const run = newRun();
    const value = readRoot(read, data, run);
    return run.count > 0 ? { issues: issuesOf(run) } : { value };
  };
  return { version: 1, vendor: "babel-plugin-derive", validate, jsonSchema };
}
