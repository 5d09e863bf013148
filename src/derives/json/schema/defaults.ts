import type * as t from "@babel/types";
import { list, type Code } from "../../../expansion/code.js";
import { literalValue } from "../../../read/literals.js";
import type { ClassModel } from "../../../read/model.js";
import { dottedName, unwrap } from "../../../read/nodes.js";
import { constantValue } from "../../../shapes/constants.js";
import { holds } from "../../../shapes/queries.js";
import { readingAt } from "../../../shapes/reader.js";
import type { Property } from "../../../shapes/shape.js";
import { literalCode } from "../tests.js";

function jsonOf(written: t.Node | null | undefined, owner: ClassModel): Code | undefined {
  const node = written && unwrap(written);
  if (!node || node.type === "NullLiteral") return node ? "null" : undefined;
  if (node.type === "ObjectExpression" && node.properties.length === 0) return "{}";
  if (node.type === "ArrayExpression") {
    const items = node.elements.map((item) => jsonOf(item, owner));
    return items.every((item) => item !== undefined) ? list(items) : undefined;
  }
  const value = literalValue(node) ?? (dottedName(node) && constantValue(node, readingAt(owner)));
  if (value === undefined) return undefined;
  return literalCode(typeof value === "bigint" ? String(value) : value);
}

/** The JSON of a default that is made of literals and constants of this file, unless a codec would change it. */
export function literalDefault({ writtenDefault, shape }: Property): Code | undefined {
  const json = writtenDefault && jsonOf(writtenDefault.node, writtenDefault.owner);
  const isCoded = json && holds(shape, (each) => each.kind === "custom" && each.codec);
  return isCoded ? undefined : json;
}
