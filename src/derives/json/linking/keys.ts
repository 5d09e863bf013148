// What other files may ask of a field: the `JsonKey` of `runtime/json/types/type.ts`.
import { list, quote, type Code } from "../../../expansion/code.js";
import { allows, allowsNull, alternatives, isOpaque, literalsOf, without } from "../../../shapes/queries.js";
import { anyOf, type Property } from "../../../shapes/shape.js";
import type { Coder } from "../coder.js";
import { literalCode } from "../tests.js";

export function keysOf({ key, aliases = [], goes }: Property): string[] {
  return goes === "nowhere" ? [] : [...new Set([key, ...aliases])];
}

export function keyEntries(
  coder: Coder,
  property: Property,
  isDefaulted: boolean,
): Record<string, Code | boolean | undefined> {
  const { name, shape, goes } = property;
  const keys = keysOf(property);
  const present = alternatives(without(shape, "null", "undefined"));
  const links = present.filter((each) => isOpaque(each) && !(each.kind === "link" && each.model));
  const tags = literalsOf(anyOf(present.filter((each) => !links.includes(each))));
  return {
    keys: (keys.length !== 1 || keys[0] !== name) && list(keys.map(quote)),
    optional: allows(shape, "undefined"),
    nullable: allowsNull(shape),
    isDefaulted,
    goes: goes && goes !== "nowhere" && quote(goes),
    tags: tags && list(tags.map(literalCode)),
    links: links.length > 0 && `() => ${list(links.map((each) => coder.typeOf(each)))}`,
  };
}
