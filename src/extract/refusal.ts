import type { ExtractStatus } from "./error.js";
import { isObject } from "./values.js";

// A brand, because the source that throws may come from another bundle than the code that catches.
const BRAND = Symbol.for("babel-plugin-derive.v1.Refusal");

/** Thrown by a built-in source, which knows what is wrong but not for which field. Holds no input. */
export class Refusal extends Error {
  constructor(
    readonly status: ExtractStatus,
    message: string,
  ) {
    super(message);
    Object.defineProperty(this, BRAND, { value: true });
  }
}

export function isRefusal(error: unknown): error is Refusal {
  return isObject(error) && BRAND in error;
}
