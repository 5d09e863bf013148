// What a constructor does with one occurrence of a part of its arguments.
import type * as t from "@babel/types";
import { inspectExpression } from "../expressions.js";
import type { Constructor } from "../model.js";
import { isWrapper, keyName, type Site } from "../nodes.js";
import { instanceKey, isHandOver, isInstance, isObjectAssign } from "./instance.js";
import { staticKey, type Bindings, type Part, type Path } from "./parts.js";
import { decidedBy, mayThrow, testedParts, underTest } from "./presence.js";
import { mergedOver, type Occurrence } from "./widen.js";

export type Role =
  /** Stores it in the instance as it is. `place` is the property that is assigned. */
  | { kind: "store"; key: string; place: t.Node }
  /** Stores each of its keys, with `Object.assign`. */
  | { kind: "store-all" }
  /** Gives it to the next constructor as it is, at this path of that one's arguments. */
  | { kind: "pass"; to: Path }
  /** Asks whether it is there, and goes on either way. */
  | { kind: "test" }
  /** Looks at it, and keeps nothing of it. */
  | { kind: "check" }
  | { kind: "other" };

export type ArgumentUse = Role & { part: Part; node: t.Node };

export interface Scene {
  constructor: Constructor;
  bindings: Bindings;
}

/** The nodes around a site, innermost first, as far as the constructor's body. */
export function enclosing({ parent }: Site, scene: Scene): Site[] {
  return parent && parent.node !== scene.constructor.site.node ? [parent, ...enclosing(parent, scene)] : [];
}

/** The part as it is when this statement runs, unless that depends on anything but its presence. */
export function whenReached(site: Site, part: Part, scene: Scene): Part | undefined {
  let reached: Part | undefined = part;
  for (const outer of enclosing(site, scene)) {
    const { node } = outer;
    if (node.type === "IfStatement") reached &&= underTest(reached, node.test, outer, scene.bindings);
    else if (
      !/^((Expression|Block|Return)Statement|(Sequence|Assignment)Expression|VariableDecl\w+)$/.test(
        node.type,
      )
    )
      return undefined;
  }
  return reached;
}

/** Where an expression stands in the arguments of a call, and that call. */
function positionInCall(site: Site): { call: Site; path: Path; overridden: string[] } | undefined {
  const parent = site.parent!;
  const { node } = parent;
  if (isWrapper(node)) return positionInCall(parent);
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

function asArgument({ site, part }: Occurrence, scene: Scene): ArgumentUse | undefined {
  const { call, path, overridden = [] } = positionInCall(site) ?? {};
  const reached = call && whenReached(call, part, scene);
  if (!call || !path || !reached) return undefined;
  const { node } = call;
  const narrowed = { ...reached, without: [...(reached.without ?? []), ...overridden] };
  if (isHandOver(node, scene.constructor)) return { kind: "pass", to: path, part: narrowed, node: site.node };
  const [index, key, ...deeper] = path;
  const fillsInstance = isObjectAssign(node) && isInstance(node.arguments[0]!, call, scene.constructor);
  if (!fillsInstance || index !== node.arguments.length - 1 || deeper.length > 0) return undefined;
  if (key !== undefined)
    return { kind: "store", key: String(key), place: node, part: reached, node: site.node };
  const defaults = node.arguments.slice(1, -1);
  return { kind: "store-all", part: defaults.length > 0 ? mergedOver(defaults, narrowed) : narrowed, node };
}

/** `this.a = this.b = part` stores it twice. */
function asStored({ site, part }: Occurrence, scene: Scene): ArgumentUse[] {
  const parent = site.parent!;
  const { node } = parent;
  if (node.type !== "AssignmentExpression" || node.operator !== "=" || node.right !== site.node) return [];
  const key = instanceKey(node.left, parent, scene.constructor);
  const reached = whenReached(parent, part, scene);
  if (key === undefined || !reached) return [];
  const store: ArgumentUse = { kind: "store", key, place: node.left, part: reached, node: site.node };
  return [...asStored({ site: parent, part }, scene), store];
}

function otherRole(site: Site, scene: Scene): "test" | "check" | "other" {
  const outers = enclosing(site, scene).map(({ node }) => node);
  if (outers.some((node) => "params" in node)) return "other";
  const decision = decidedBy(site);
  const isRefusal = !!decision && mayThrow(decision);
  if (decision && !isRefusal) return testedParts(decision.test, site, scene.bindings) ? "test" : "other";
  if (isRefusal || outers.some(({ type }) => type === "ThrowStatement")) return "check";
  const [call, statement] = outers;
  const isBareCall = call?.type === "CallExpression" && statement?.type === "ExpressionStatement";
  return isBareCall && !inspectExpression(call).usesThis ? "check" : "other";
}

export function usesOf(occurrence: Occurrence, scene: Scene): ArgumentUse[] {
  const { site, part } = occurrence;
  const stores = asStored(occurrence, scene);
  if (stores.length > 0) return stores;
  return [asArgument(occurrence, scene) ?? { kind: otherRole(site, scene), part, node: site.node }];
}
