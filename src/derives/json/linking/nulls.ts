// A type from another file may have `null` or `undefined` among its values, which only the run time knows.
import type { Code } from "../../../expansion/code.js";
import { allowsNull, alternatives } from "../../../shapes/queries.js";
import type { Shape } from "../../../shapes/shape.js";
import type { Coder } from "../coder.js";
import { isUnseen } from "./classes.js";

function unseenIn(shape: Shape): Shape[] {
  return alternatives(shape)
    .flatMap((each) => (each.kind === "custom" && each.inner ? alternatives(each.inner) : each))
    .filter(isUnseen);
}

/** An imported `Maybe<T>` writes `undefined` as `undefined`. Its user must leave that out, or make it `null`. */
export function mayWriteNothing(shape: Shape): boolean {
  return unseenIn(shape).length > 0;
}

/** The test for a `null` that is no value of the shape. */
export function strayNull(coder: Coder, shape: Shape, value: Code): Code | undefined {
  if (allowsNull(shape)) return undefined;
  const unseen = unseenIn(shape).map((each) => ` && !$$takesNull(${coder.typeOf(each)})`);
  return `${value} === null${unseen.join("")}`;
}
