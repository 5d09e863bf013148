// What a constructor does with one occurrence of a part of its arguments.
import type * as t from "@babel/types";
import { inspectExpression } from "../expressions.js";
import type { Constructor } from "../model.js";
import { dottedName, hasCode, thisProperty, type Site } from "../nodes.js";
import { instanceKey, isHandOver, isInstance, isObjectAssign } from "./instance.js";
import { childOf, staticKey, withFallback, type Bindings, type Part, type Path } from "./parts.js";
import { positionInCall } from "./position.js";
import { decidedBy, testedParts, underTest } from "./presence.js";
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

/** The nodes whose parts run whenever they do. */
const ALWAYS_RUNS = /^((Expression|Block|Return)Statement|(Sequence|Assignment)Expression|VariableDecl\w+)$/;

/**
 * The part as it reaches this statement: under `if (x !== undefined)` it has a fallback. Nothing if the statement
 * depends on anything but the part's presence.
 */
export function whenReached(site: Site, part: Part, scene: Scene): Part | undefined {
  let reached: Part | undefined = part;
  for (const outer of enclosing(site, scene)) {
    const { node } = outer;
    if (node.type === "IfStatement") reached &&= underTest(reached, node.test, outer, scene.bindings);
    else if (!ALWAYS_RUNS.test(node.type)) return undefined;
  }
  return reached;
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

/** `({ x: this.x, y: this.y = 0 } = part)` */
function asDestructured({ site, part }: Occurrence, scene: Scene): ArgumentUse[] | undefined {
  const parent = site.parent!;
  const { node } = parent;
  if (
    node.type !== "AssignmentExpression" ||
    node.left.type !== "ObjectPattern" ||
    !whenReached(parent, part, scene)
  )
    return undefined;
  return node.left.properties.map((entry): ArgumentUse => {
    const step = entry.type === "ObjectProperty" ? staticKey(entry.key, entry.computed) : undefined;
    const child = step === undefined ? undefined : childOf(part, step);
    if (!child || entry.type !== "ObjectProperty") return { kind: "other", part, node: entry };
    const place = entry.value.type === "AssignmentPattern" ? entry.value.left : entry.value;
    const key = instanceKey(place, parent, scene.constructor);
    const stored = place === entry.value ? child : withFallback(child, "default");
    return key === undefined
      ? { kind: "other", part: stored, node: entry }
      : { kind: "store", key, place, part: stored, node: entry };
  });
}

/** Whether a call cannot keep anything in the instance. A method of the class can, unless it has no `this`. */
function isBlindCall(call: t.CallExpression, { constructor }: Scene): boolean {
  const key = thisProperty(call.callee);
  const code =
    key === undefined ? call.callee : constructor.owner.instanceMembers.get(key)?.at(-1)?.code?.body;
  return !!code && ![code, ...call.arguments].some((each) => inspectExpression(each).usesThis);
}

function otherRole(site: Site, scene: Scene): "test" | "check" | "other" {
  const outers = enclosing(site, scene).map(({ node }) => node);
  if (outers.some((node) => "params" in node)) return "other";
  const decision = decidedBy(site);
  const isRefusal = !!decision && hasCode(decision, ({ node }) => node.type === "ThrowStatement");
  if (decision && !isRefusal) return testedParts(decision.test, site, scene.bindings) ? "test" : "other";
  if (isRefusal || outers.some(({ type }) => type === "ThrowStatement")) return "check";
  const [call, statement] = outers;
  if (call?.type !== "CallExpression") return "other";
  if (dottedName(call.callee)?.join(".") === "Object.keys") return "test";
  return statement?.type === "ExpressionStatement" && isBlindCall(call, scene) ? "check" : "other";
}

export function usesOf(occurrence: Occurrence, scene: Scene): ArgumentUse[] {
  const { site, part } = occurrence;
  const stores = asDestructured(occurrence, scene) ?? asStored(occurrence, scene);
  if (stores.length > 0) return stores;
  return [asArgument(occurrence, scene) ?? { kind: otherRole(site, scene), part, node: site.node }];
}
