import { isThenable } from "../values.js";

interface Wait {
  promise: PromiseLike<unknown>;
  /** Names what answered late, for the error of `extractSync`. */
  what: string;
}

/** Work that yields the promises it meets, so that `extract` and `extractSync` share one algorithm. */
export type Task<T> = Generator<Wait, T, unknown>;

export function* settle<T>(value: T | PromiseLike<T>, what: string): Task<T> {
  return (isThenable(value) ? yield { promise: value, what } : value) as T;
}

export async function runAsync<T>(task: Task<T>): Promise<T> {
  let step = task.next();
  while (!step.done) {
    step = await Promise.resolve(step.value.promise).then(
      (value) => task.next(value),
      (error) => task.throw(error),
    );
  }
  return step.value;
}

export function runSync<T>(task: Task<T>, className: string): T {
  const step = task.next();
  if (step.done) return step.value;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(step.value.promise).catch(() => {});
  throw new TypeError(
    `${className}.extractSync() cannot wait for ${step.value.what}, which returned a promise. ` +
      `Use await ${className}.extract().`,
  );
}
