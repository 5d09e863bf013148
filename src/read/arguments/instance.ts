// How a constructor, or a `@Creator`, names the instance and hands over to the next constructor.
import type * as t from "@babel/types";
import type { ClassModel, Constructor } from "../model.js";
import { dottedName, keyName, unwrap, type Site } from "../nodes.js";
import { lookup } from "../scope.js";

export function isCreator({ site }: Constructor): boolean {
  return site.node.kind !== "constructor";
}

/** `new this(…)`, or the same with the class's name. */
export function makesInstance(node: t.Node, { name, binding }: ClassModel): boolean {
  if (node.type !== "NewExpression") return false;
  const { callee } = node;
  return (
    callee.type === "ThisExpression" ||
    (callee.type === "Identifier" && [name, binding].includes(callee.name))
  );
}

/** `super(…)`, or in a creator the `new` of its class. */
export function isHandOver(node: t.Node, constructor: Constructor): boolean {
  if (isCreator(constructor)) return makesInstance(node, constructor.owner);
  return node.type === "CallExpression" && node.callee.type === "Super";
}

export function isInstance(expression: t.Node, site: Site, constructor: Constructor): boolean {
  const node = unwrap(expression);
  const declared = node.type === "Identifier" ? lookup(site, node.name, "value")?.node : undefined;
  const value = declared?.type === "VariableDeclarator" && declared.init ? unwrap(declared.init) : node;
  return isCreator(constructor) ? isHandOver(value, constructor) : value.type === "ThisExpression";
}

/** The `x` of `this.x`. */
export function instanceKey(node: t.Node, site: Site, constructor: Constructor): string | undefined {
  const isOwn = node.type === "MemberExpression" && isInstance(node.object, site, constructor);
  return isOwn ? keyName(node.property, node.computed) : undefined;
}

export function isObjectAssign(node: t.Node): node is t.CallExpression {
  return node.type === "CallExpression" && dottedName(node.callee)?.join(".") === "Object.assign";
}
