// What a setter or a custom step does under each pattern.
import { isFunction, prototypeOf } from "../objects.js";
import type { Builder, Pattern } from "./layout.js";

export function isMutable(pattern: Pattern): boolean {
  return pattern === undefined || pattern === "mutable";
}

export function twinOf(builder: Builder): Builder {
  return Object.assign(Object.create(prototypeOf(builder)) as Builder, builder);
}

/** The builder that a step changes and returns. */
export function advance(builder: Builder, pattern: Pattern): Builder {
  if (isMutable(pattern)) return builder;
  if (builder.$isSpent) {
    throw new Error(
      'This builder was already used. With pattern "owned", go on from the builder that the last step returned.',
    );
  }
  const next = twinOf(builder);
  if (pattern === "owned") builder.$isSpent = true;
  return next;
}

export function afterStep(builder: Builder, result: unknown, pattern: Pattern, name: string): unknown {
  if (result !== undefined) return result;
  if (isMutable(pattern)) return builder;
  throw new TypeError(
    `${name} must return the builder: with pattern "${pattern}", each setter gives a new one.`,
  );
}

/** A promise calls `then` with two functions, and would wait for ever on a setter of that name. */
export function refuseAwait(className: string, given: ArrayLike<unknown>): void {
  if (!isFunction(given[0]) || !isFunction(given[1])) return;
  throw new TypeError(
    `The builder of ${className} has a method called "then", so it cannot be awaited or returned from an async function. Give that method another name with \`rename\`.`,
  );
}
