// A mistake in the program, such as a type without a reader. It must not pass for bad input, which a server would
// blame on its client. So `fromJSON` and `extract` make no issue of it.
import { isObject } from "./objects.js";
import { key } from "./published.js";

export function mistake(message: string): TypeError {
  return Object.defineProperty(new TypeError(message), key("mistake"), { value: true });
}

export function isMistake(error: unknown): boolean {
  return isObject(error) && key("mistake") in error;
}
