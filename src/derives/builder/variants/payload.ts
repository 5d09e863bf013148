import type { Feed } from "../../construction/feed.js";
import { positionsOf, type Position } from "../../construction/positional.js";
import type { BuilderFieldOptions, BuilderTarget } from "../options.js";

/** What a variant holds, which decides how its enum's `@Builder` makes it. */
export interface Payload {
  all: Position<BuilderFieldOptions>[];
  /** What the caller gives. */
  taken: Position<BuilderFieldOptions>[];
  isStruct: boolean;
  hasBuilder: boolean;
}

/** Whether the constructor takes the field by position, and always has. */
function isOwnParameter({ isNamed, whole, part, parameter }: Feed): boolean {
  return !!isNamed || !!whole || (part.path.length === 1 && !parameter.isOptional);
}

export function payloadOf(variant: BuilderTarget): Payload {
  const all = positionsOf(variant) as Position<BuilderFieldOptions>[];
  const taken = all.filter(
    ({ isSkipped, slot, options }) => !isSkipped && slot.default !== "supplied" && !options.compute,
  );
  const isStruct = taken.some(({ slot }) => !slot.feed || !isOwnParameter(slot.feed));
  const needsBuilder = taken.some(({ options }) => options.build || options.each);
  return {
    all,
    taken,
    isStruct,
    hasBuilder: isStruct || needsBuilder || !!variant.requestOn(variant.model)?.isOnClass,
  };
}
