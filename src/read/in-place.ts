import type * as t from "@babel/types";
import { memoized } from "./memo.js";
import type { Constructor, Field } from "./model.js";
import { dottedName, keyName, thisProperty, unwrap, walk, type Site } from "./nodes.js";

const CHANGES_ITS_RECEIVER =
  /^(add|clear|copyWithin|delete|fill|pop|push|reverse|set([A-Z]\w+)?|shift|sort|splice|unshift)$/;

/** The object that an expression is seen to change. */
function changedBy(node: t.Node): t.Node | undefined {
  const objectOf = (member: t.Node): t.Node | undefined => ("object" in member ? member.object : undefined);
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

/** What a constructor changes: variables by their name, and properties as `this.key`. */
const changedObjects = memoized((site: Site): Set<string> => {
  const found = new Set<string>();
  walk(site, ({ node }) => {
    const changed = changedBy(node);
    const object = changed && unwrap(changed);
    if (object) found.add(object.type === "Identifier" ? object.name : `this.${thisProperty(object)}`);
    // A function that the constructor only creates runs later, on the value that the instance holds.
    return node === site.node || !("params" in node);
  });
  return found;
});

/** Whether the constructor changes the very object that it is given for the field, as `items.sort()` does. */
export function changesInPlace({ site }: Constructor, { name, stem, key }: Field): boolean {
  return [name, stem, `_${stem}`, `this.${key}`].some((each) => changedObjects(site).has(each));
}
