// Code that changes an object, as opposed to reading or replacing it.
import type * as t from "@babel/types";
import { localFunction } from "./calls.js";
import { readParameter } from "./constructor.js";
import { dottedName, hasCode, keyName, thisProperty, unwrap, type Site } from "./nodes.js";

const CHANGES_ITS_RECEIVER =
  /^(add|append|clear|copy|copyWithin|delete|fill|pop|push|reverse|set([A-Z]\w+)?|shift|sort|splice|unshift)$/;

function objectOf(member: t.Node): t.Node | undefined {
  return "object" in member ? member.object : undefined;
}

/** The object that an expression is seen to change. */
export function changedBy(node: t.Node): t.Node | undefined {
  switch (node.type) {
    case "AssignmentExpression":
      return objectOf(unwrap(node.left));
    case "UpdateExpression":
      return objectOf(unwrap(node.argument));
    case "UnaryExpression":
      return node.operator === "delete" ? objectOf(unwrap(node.argument)) : undefined;
    case "CallExpression":
    case "OptionalCallExpression": {
      const { callee } = node;
      if (dottedName(callee)?.join(".") === "Object.assign") return node.arguments[0];
      const method = "property" in callee ? keyName(callee.property) : undefined;
      return method && CHANGES_ITS_RECEIVER.test(method) ? objectOf(callee) : undefined;
    }
    default:
      return undefined;
  }
}

/** The arguments that a function of this file is seen to change, as `addDefaults(list)` may change `list`. */
export function changedByCall(site: Site): t.Node[] {
  const { node } = site;
  if (node.type !== "CallExpression") return [];
  const callee = localFunction(site, node.callee)?.node;
  return node.arguments.filter((_, index) => {
    const parameter = callee?.params[index];
    const name = parameter && readParameter(parameter).name;
    return !!name && hasCode(callee.body, (inner) => isVariableCalled(changedBy(inner.node), name));
  });
}

function isVariableCalled(expression: t.Node | undefined, name: string): boolean {
  const node = expression && unwrap(expression);
  return node?.type === "Identifier" && node.name === name;
}

/** Whether the expression is the property of the instance, something inside it, or a change that returns it. */
function isWithin(expression: t.Node | undefined, key: string): boolean {
  const node = expression && unwrap(expression);
  if (!node) return false;
  return thisProperty(node) === key || isWithin("callee" in node ? node.callee : objectOf(node), key);
}

function onlyFills(node: t.Node | null | undefined, key: string): boolean {
  switch (node?.type) {
    case undefined:
      return true;
    case "BlockStatement":
      return node.body.every((statement) => onlyFills(statement, key));
    case "IfStatement":
      return onlyFills(node.consequent, key) && onlyFills(node.alternate, key);
    case "ExpressionStatement":
      return onlyFills(node.expression, key);
    case "AssignmentExpression":
      return isWithin(node.left, key);
    case "UpdateExpression":
      return isWithin(node.argument, key);
    default:
      return isWithin(changedBy(node!), key);
  }
}

/** Whether a mention of `this.key` serves only to fill that same property, as `this.items.push(1);` does. */
export function isFilling({ node, parent }: Site, key: string): boolean {
  if (!parent) return false;
  const outer = parent.node;
  // The result of `forEach((item) => this.items.push(item))` goes nowhere.
  if (outer.type === "ArrowFunctionExpression") {
    const call = parent.parent?.node;
    const isLoop =
      call?.type === "CallExpression" &&
      "property" in call.callee &&
      keyName(call.callee.property) === "forEach";
    return isLoop && onlyFills(node, key);
  }
  return outer.type.endsWith("Statement") ? onlyFills(outer, key) : isFilling(parent, key);
}
