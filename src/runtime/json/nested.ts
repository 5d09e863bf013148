// Reading a value that has a reader of its own: a class, a recursive type, a member of a union.
import { isObject, typeName } from "../objects.js";
import { refusedBy } from "./failure.js";
import { addFinding, mismatch, type Reader, type Run } from "./run.js";

export const MAX_JSON_DEPTH = 500;

function tooDeep(run: Run): undefined {
  run.isTooDeep = true;
  addFinding(run, { path: [], message: `Nested deeper than ${MAX_JSON_DEPTH} levels.` });
  // The input may contain itself, so from here on no object is read twice.
  run.memo ??= new Map();
  return undefined;
}

/** Within a union no reader sees an object twice, which keeps nested unions linear. `depth` counts this level. */
export function readLevel(read: Reader, data: unknown, run: Run, depth: number): unknown {
  if (depth > MAX_JSON_DEPTH) return tooDeep(run);
  if (!run.memo || !isObject(data)) return read(data, run, depth);
  let results = run.memo.get(read);
  if (!results) run.memo.set(read, (results = new Map()));
  if (results.has(data)) {
    const known = results.get(data);
    if (known === undefined) run.count++;
    return known;
  }
  const mark = run.count;
  const value = read(data, run, depth);
  results.set(data, run.count === mark ? value : undefined);
  return value;
}

/** From here on, a failure leaves no issue. Gives what `run.memo` must be set back to. */
export function startAttempts(run: Run): Run["memo"] {
  const { memo } = run;
  if (!memo) run.isTooDeep = false;
  run.memo = memo ?? new Map();
  return memo;
}

export function noneFits(run: Run, data: unknown, expected: string): undefined {
  return run.isTooDeep ? tooDeep(run) : mismatch(run, data, expected);
}

/** The value of the first reader that takes the data. */
export function readFirst(
  readers: Reader[],
  data: unknown,
  run: Run,
  depth: number,
  expected: string,
): unknown {
  const { count } = run;
  const memo = startAttempts(run);
  for (const read of readers) {
    const value = readLevel(read, data, run, depth);
    if (run.count === count) {
      run.memo = memo;
      return value;
    }
    run.count = count;
    if (run.isTooDeep) break;
  }
  run.memo = memo;
  return noneFits(run, data, expected);
}

interface Readable {
  name: string;
  fromJSON?(data: unknown): unknown;
}

/** Through a `fromJSON` that is written by hand, or inherited. */
export function readByHand(Class: Readable | undefined, data: unknown, run: Run, name: string): unknown {
  if (typeof Class?.fromJSON !== "function") {
    throw new TypeError(
      typeof Class === "function"
        ? `${name} has no static fromJSON. Add @Json to it, or give the field a codec.`
        : `${name} has no reader. Run \`babel-derive types --fix\`, or give the field a codec.`,
    );
  }
  if (data === undefined) return mismatch(run, data, name);
  let value: unknown;
  try {
    value = Class.fromJSON(data);
  } catch (error) {
    return refusedBy(run, error, data, `${name}.fromJSON`, [], Class);
  }
  if (typeof Class !== "function" || value instanceof Class) return value;
  const message = `${name}.fromJSON gave ${typeName(value)}, which is no ${name}.`;
  return addFinding(run, { path: [], message });
}
