// From a variable such as `options` out to the largest expression that still means an argument: `options.size ?? 1`.
import type * as t from "@babel/types";
import { literalValue } from "../literals.js";
import { hasCode, isVariable, isWrapper, keyName, type Site } from "../nodes.js";
import { isObjectAssign } from "./instance.js";
import { childOf, isMember, staticKey, startsWith, withFallback, type Bindings, type Part } from "./parts.js";
import { isEmptyObject, underTest } from "./presence.js";

export interface Occurrence {
  site: Site;
  part: Part;
}

export function mentions(node: t.Node, part: Part, site: Site, bindings: Bindings): boolean {
  const isWithinPart = (inner: Site): boolean => {
    const other = isVariable(inner) && bindings.partOf(inner.node, inner);
    return !!other && startsWith(other.path, part.path);
  };
  return hasCode(node, isWithinPart, site);
}

function member(
  site: Site,
  node: t.MemberExpression | t.OptionalMemberExpression,
  part: Part,
): Occurrence | undefined {
  const key = staticKey(node.property, node.computed);
  const call = site.parent!.node;
  if (!("callee" in call) || call.callee !== node) {
    const child = key === undefined ? undefined : childOf(part, key);
    return child && { site, part: child };
  }
  const start =
    key === "slice" && "arguments" in call && call.arguments.length === 1 && literalValue(call.arguments[0]!);
  const isTail = typeof start === "number" && start > 0;
  return isTail
    ? { site: site.parent!, part: { path: part.path, from: (part.from ?? 0) + start } }
    : undefined;
}

/** `{ a: 1, ...part }`, or the same through `Object.assign`. */
export function mergedOver(defaults: t.Node[], part: Part): Part {
  const entries = defaults.flatMap((each) => (each.type === "ObjectExpression" ? each.properties : each));
  const keys = entries.map((entry) =>
    entry.type === "ObjectProperty" ? keyName(entry.key, entry.computed) : undefined,
  );
  return { ...part, merged: keys.every((key) => key !== undefined) ? keys : true };
}

function widenOnce({ site: inner, part }: Occurrence, bindings: Bindings): Occurrence | undefined {
  const site = inner.parent!;
  const { node } = site;
  if (isWrapper(node)) return { site, part };
  if (isMember(node)) return node.object === inner.node ? member(site, node, part) : undefined;
  switch (node.type) {
    case "LogicalExpression": {
      if (node.operator === "&&") {
        const guarded = node.right === inner.node && underTest(part, node.left, site, bindings);
        return guarded ? { site, part: guarded } : undefined;
      }
      return node.left === inner.node ? { site, part: withFallback(part, "other") } : undefined;
    }
    case "ConditionalExpression": {
      const other = node.consequent === inner.node ? node.alternate : node.consequent;
      if (node.test === inner.node || mentions(other, part, site, bindings)) return undefined;
      const guarded = underTest(part, node.test, site, bindings);
      return guarded && { site, part: guarded };
    }
    case "SpreadElement": {
      const object = site.parent!.node;
      if (object.type !== "ObjectExpression" || object.properties.at(-1) !== node) return undefined;
      return { site: site.parent!, part: mergedOver(object.properties.slice(0, -1), part) };
    }
    case "CallExpression": {
      const [target] = isObjectAssign(node) ? node.arguments : [];
      const isMerge = target?.type === "ObjectExpression" && node.arguments.at(-1) === inner.node;
      return isMerge ? { site, part: mergedOver(node.arguments.slice(0, -1), part) } : undefined;
    }
    default:
      return undefined;
  }
}

/** The occurrence, and each larger one around it. */
export function widen(occurrence: Occurrence, bindings: Bindings): Occurrence[] {
  const wider = widenOnce(occurrence, bindings);
  return [occurrence, ...(wider ? widen(wider, bindings) : [])];
}

/** Whether something other than `{}` stands in for the part here when it is absent. */
export function hasStandIn({ site: { node } }: Occurrence): boolean {
  if (node.type === "LogicalExpression") return node.operator !== "&&" && !isEmptyObject(node.right);
  return node.type === "ConditionalExpression" && ![node.consequent, node.alternate].some(isEmptyObject);
}
