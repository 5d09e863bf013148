// What a subclass of a built-in error hands on to it.
import { outerBase } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import type { Forward } from "./feed.js";

/** The position of the message among the arguments of the base, if that is a built-in error. */
function messagePosition(model: ClassModel): number | undefined {
  const base = outerBase(model);
  if (base?.kind !== "global" || !base.name.endsWith("Error")) return undefined;
  return base.name === "AggregateError" ? 1 : 0;
}

/** Every instance can give its message back. */
export function isErrorMessage(model: ClassModel, { name, to }: Forward): boolean {
  const position = messagePosition(model);
  return position !== undefined && (name === "message" || (position === 0 && String(to) === "0"));
}

/** The options, or a key of them. A copy does without, and is given its original's `cause` afterwards. */
export function isErrorOptions(model: ClassModel, { to }: Forward): boolean {
  const position = messagePosition(model);
  return position !== undefined && to?.[0] === position + 1;
}
