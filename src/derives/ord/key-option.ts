import type * as t from "@babel/types";
import type { UserCode } from "../../options/readers.js";
import { readParameter } from "../../read/constructor.js";
import { dottedName, isFunction, keyName, unwrap, type Site } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";
import type { Target } from "../target.js";

/** Whether the code is seen to be a function of two values. `followed` ends a variable that mentions itself. */
function isComparator(expression: t.Node, site: Site, followed: t.Node[] = []): boolean {
  const node = unwrap(expression);
  if (isFunction(node) || node.type === "FunctionDeclaration") {
    const needed = node.params
      .map(readParameter)
      .filter(({ name, isOptional }) => name !== "this" && !isOptional);
    return needed.length === 2;
  }
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression")
    return keyName(node.callee.property) === "bind" && isComparator(node.callee.object, site, followed);
  if (node.type === "MemberExpression") return keyName(node.property, node.computed) === "compare";
  const [name] = dottedName(node) ?? [];
  const declared = name === undefined ? undefined : lookup(site, name, "value")?.node;
  if (!declared || followed.includes(declared)) return false;
  const value = declared.type === "VariableDeclarator" && declared.id.type === "Identifier" && declared.init;
  // A named function may well have a second parameter that it can do without.
  if (value && !isFunction(value)) return isComparator(value, site, [...followed, declared]);
  return /compar|cmp/i.test(name!) && (name === "compare" || isComparator(value || declared, site));
}

/** JavaScript would call a comparator with one value, and sort by what comes of that. */
export function checkIsKey(target: Target, { node, owner }: UserCode): void {
  if (!isComparator(node, owner.site)) return;
  target.report(
    node,
    "`by` is given one value and returns its key, and this function compares two. Use `compare` instead.",
  );
}
