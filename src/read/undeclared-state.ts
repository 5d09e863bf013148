// The properties that a class assigns and never declares. They are no fields, but a copy must not lose them.
import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { memoized } from "./memo.js";
import type { ClassModel, Field } from "./model.js";
import {
  dottedName,
  hasCode,
  isFunction,
  keyName,
  rebindsThis,
  thisProperty,
  unwrap,
  walk,
  type Site,
} from "./nodes.js";
import { lookup } from "./scope.js";

export interface Undeclared {
  key: string;
  node: t.AssignmentExpression;
  computedKey?: t.Expression;
}

/** `() => …` or `this.method.bind(this)`: it belongs to one instance, and is no data. */
export function isBoundFunction(initializer: t.Node): boolean {
  const node = unwrap(initializer);
  if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return isFunction(node);
  return keyName(node.callee.property) === "bind" && node.arguments[0]?.type === "ThisExpression";
}

/** The text of a computed key that means the same everywhere in the file: `KEY`, `keys.a` or `Symbol.for("a")`. */
function constantKey(key: t.Node, site: Site): string | undefined {
  const isCall = key.type === "CallExpression" && key.arguments[0]?.type === "StringLiteral";
  const path = dottedName(isCall ? key.callee : unwrap(key));
  if (!path || (isCall && path.join(".") !== "Symbol.for")) return undefined;
  const declaration = lookup(site, path[0]!, "value");
  const isConstant = declaration ? declaration.scope.node.type === "Program" : path[0] === "Symbol";
  const text = isCall ? keyName(key.arguments[0]!) : path.join(".");
  return isConstant ? `[${text}]` : undefined;
}

/** Whether the value may keep hold of the instance, so that a copy is better off with its own. */
function mayHoldInstance(value: t.Node): boolean {
  const isInstance = ({ node, parent }: Site): boolean =>
    node.type === "ThisExpression" && parent?.node.type !== "MemberExpression";
  return hasCode(value, (site) => isFunction(site.node) || isInstance(site));
}

/** The first assignment to each property of `this`, but for the keys that the class has a computed member for. */
export function assignedProperties({ site }: ClassModel): Undeclared[] {
  const found = new Map<string | undefined, Undeclared | undefined>([[undefined, undefined]]);
  const members = site.node.body.body.filter((member) => member.type !== "StaticBlock" && !member.static);
  for (const member of members) {
    if ("computed" in member && member.computed) found.set(constantKey(member.key, site), undefined);
  }
  for (const member of members) {
    walk({ node: member, parent: site }, (inner) => {
      const { node } = inner;
      const place = node.type === "AssignmentExpression" ? unwrap(node.left) : undefined;
      if (node.type !== "AssignmentExpression" || place?.type !== "MemberExpression")
        return !rebindsThis(node);
      const name = thisProperty(place);
      const isComputed = name === undefined && unwrap(place.object).type === "ThisExpression";
      const key = isComputed ? constantKey(place.property, inner) : name;
      if (isComputed && mayHoldInstance(node.right)) found.set(key, undefined);
      if (!found.has(key))
        found.set(key, {
          key: key!,
          node,
          computedKey: isComputed ? (place.property as t.Expression) : undefined,
        });
      return true;
    });
  }
  return [...found.values()].filter((each) => each !== undefined);
}

/** By key, what the constructor itself assigns, wherever in its body. */
export const constructorAssignments = memoized(({ ownConstructor }: ClassModel): Map<string, t.Node[]> => {
  const values = new Map<string, t.Node[]>();
  if (!ownConstructor) return values;
  walk({ node: ownConstructor.site.node.body }, ({ node }) => {
    const key = node.type === "AssignmentExpression" ? thisProperty(node.left) : undefined;
    if (key !== undefined) cached(values, key, () => []).push((node as t.AssignmentExpression).right);
    return !rebindsThis(node) && !isFunction(node);
  });
  return values;
});

/** Whether it is data that a JavaScript constructor assigns below its top level, as in the branches of an `if`. */
export function isSetInBranch(field: Field): boolean {
  const { origin, isHidden, owner, key, stem } = field;
  const values = origin === "assignment" && isHidden && constructorAssignments(owner).get(key);
  if (!values || values.some(isBoundFunction)) return false;
  // Its members would have the names of another field's.
  return !owner.fields.some((other) => other !== field && other.stem === stem);
}
