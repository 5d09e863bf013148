import type * as t from "@babel/types";
import { list, quote, type Code } from "../../../expansion/code.js";
import { literalValue } from "../../../read/literals.js";
import type { ClassModel } from "../../../read/model.js";
import { dottedName, unwrap } from "../../../read/nodes.js";
import { constantValue } from "../../../shapes/constants.js";
import { holds } from "../../../shapes/queries.js";
import { read } from "../../../shapes/reader.js";
import type { Shape } from "../../../shapes/shape.js";
import { literalCode } from "../tests.js";

function jsonOf(written: t.Node | null | undefined, owner: ClassModel): Code | undefined {
  const node = written && unwrap(written);
  if (!node || node.type === "NullLiteral") return node ? "null" : undefined;
  if (node.type === "ObjectExpression" && node.properties.length === 0) return "{}";
  if (node.type === "ArrayExpression") {
    const items = node.elements.map((item) => jsonOf(item, owner));
    return items.every((item) => item !== undefined) ? list(items) : undefined;
  }
  const around = { known: new Map(), codecs: new Map(), usedCodecs: new Set<string>(), bound: new Map() };
  const constant =
    dottedName(node) && constantValue(node, { ...around, owner, site: owner.site, depth: 0, read });
  const value = literalValue(node) ?? constant;
  return typeof value === "bigint"
    ? quote(String(value))
    : value === undefined
      ? undefined
      : literalCode(value);
}

/** The JSON of a default that is made of literals and constants of this file, unless a codec would change it. */
export function literalDefault(node: t.Node | undefined, owner: ClassModel, shape: Shape): Code | undefined {
  const json = jsonOf(node, owner);
  const isCoded = json && holds(shape, (each) => each.kind === "custom" && each.codec);
  return isCoded ? undefined : json;
}
