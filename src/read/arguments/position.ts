import type * as t from "@babel/types";
import { isWrapper, keyName, type Site } from "../nodes.js";
import { staticKey, type Path } from "./parts.js";

/** Where an expression stands in the arguments of a call, and that call. */
export function positionInCall(site: Site): { call: Site; path: Path; overridden: string[] } | undefined {
  const parent = site.parent!;
  const { node } = parent;
  if (isWrapper(node)) return positionInCall(parent);
  const spreadIn = node.type === "SpreadElement" ? parent.parent!.node : undefined;
  if (spreadIn && "arguments" in spreadIn)
    return spreadIn.arguments[0] === node ? { call: parent.parent!, path: [], overridden: [] } : undefined;
  const siblings: (t.Node | null)[] =
    "arguments" in node ? node.arguments : node.type === "ArrayExpression" ? node.elements : [];
  const index = siblings.indexOf(site.node);
  if (index !== -1) {
    if (siblings.slice(0, index + 1).some((each) => each?.type === "SpreadElement")) return undefined;
    if ("arguments" in node) return { call: parent, path: [index], overridden: [] };
    const outer = positionInCall(parent);
    return outer && { ...outer, path: [...outer.path, index] };
  }
  const object = parent.parent?.node;
  const outer = object?.type === "ObjectExpression" ? positionInCall(parent.parent!) : undefined;
  if (!outer || object?.type !== "ObjectExpression") return undefined;
  const later = object.properties.slice(object.properties.indexOf(node as t.ObjectProperty) + 1);
  if (later.some((each) => each.type === "SpreadElement" || each.computed)) return undefined;
  if (node.type === "SpreadElement")
    return { ...outer, overridden: later.map((each) => keyName((each as t.ObjectProperty).key)!) };
  const key =
    node.type === "ObjectProperty" && node.value === site.node
      ? staticKey(node.key, node.computed)
      : undefined;
  return key === undefined ? undefined : { ...outer, path: [...outer.path, key] };
}
