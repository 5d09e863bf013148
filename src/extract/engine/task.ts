interface Wait {
  promise: PromiseLike<unknown>;
  /** What answered late, and for which field: the error of `extractSync` names both. */
  what: string;
  field: string;
}

/** Work that yields the promises it meets, so that `extract` and `extractSync` share one algorithm. */
export type Task<T> = Generator<Wait, T, unknown>;

export async function runAsync<T>(task: Task<T>): Promise<T> {
  let step = task.next();
  while (!step.done) {
    let value: unknown;
    try {
      value = await step.value.promise;
    } catch (error) {
      step = task.throw(error);
      continue;
    }
    step = task.next(value);
  }
  return step.value;
}

export function runSync<T>(task: Task<T>, className: string): T {
  const step = task.next();
  if (step.done) return step.value;
  const { promise, what, field } = step.value;
  // Nobody will await it, and an unhandled rejection would end the process.
  Promise.resolve(promise).catch(() => {});
  throw new TypeError(
    `${className}.extractSync() cannot wait for ${what} of field "${field}", which returned a promise. ` +
      `Use await ${className}.extract().`,
  );
}
