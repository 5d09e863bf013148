import type * as t from "@babel/types";
import { codeIn, dottedName, isClass, isFunction, isWrapper, keyName, type Site } from "./nodes.js";
import { importOf, lookup } from "./scope.js";

/** Functions that call their callback before they return. */
const CALLS_BACK_AT_ONCE = new Set(
  `Promise every filter find findIndex findLast findLastIndex flatMap forEach from groupBy map reduce
  reduceRight replace replaceAll some sort toSorted`.split(/\s+/),
);

export function outsideWrappers(site: Site): Site {
  return site.parent && isWrapper(site.parent.node) ? outsideWrappers(site.parent) : site;
}

export function isCall(node: t.Node | undefined): node is t.CallExpression | t.NewExpression {
  return (
    node?.type === "CallExpression" ||
    node?.type === "OptionalCallExpression" ||
    node?.type === "NewExpression"
  );
}

export function runsAtOnce(site: Site): boolean {
  const { node, parent } = outsideWrappers(site);
  const call = parent?.node;
  if (!isCall(call)) return false;
  const name = "property" in call.callee ? keyName(call.callee.property) : keyName(call.callee);
  return call.callee === node || CALLS_BACK_AT_ONCE.has(name ?? "");
}

/** `x.call(…)`, `x.apply(…)`, `x(…)`, or `x` or `x.bind(…)` given to a function that calls it at once. */
export function isInvoked(site: Site): boolean {
  const { node, parent } = outsideWrappers(site);
  if (parent?.node.type !== "MemberExpression" || parent.node.object !== node) return runsAtOnce(site);
  const method = keyName(parent.node.property);
  if (method === "bind") return isCall(parent.parent?.node) && runsAtOnce(parent.parent);
  return method === "call" || method === "apply";
}

export function callsImport(site: Site | undefined): boolean {
  const [head] = (isCall(site?.node) && dottedName(site.node.callee)) || [];
  return head !== undefined && !!importOf(lookup(site!, head, "value"));
}

/** What the `return` statements of the function itself give. */
export function returnedValues(code: Site): Site[] {
  return codeIn(code, (node) => node !== code.node && "params" in node).flatMap((site) =>
    site.node.type === "ReturnStatement" && site.node.argument
      ? { node: site.node.argument, parent: site }
      : [],
  );
}

/** The code in this file that a callee names: a function, a class's constructor, or a static method. */
export function localFunction(site: Site, callee: t.Node): Site<t.Function> | undefined {
  const [head, method, ...rest] = dottedName(callee) ?? [];
  const declaration = head === undefined || rest.length > 0 ? undefined : lookup(site, head, "value");
  const node = declaration?.node.type === "VariableDeclarator" ? declaration.node.init : declaration?.node;
  if (isClass(node)) {
    const code = node.body.body.find(
      (member): member is t.ClassMethod =>
        member.type === "ClassMethod" &&
        (method === undefined
          ? member.kind === "constructor"
          : member.static && keyName(member.key) === method),
    );
    return code && { node: code, parent: { node, parent: declaration!.scope } };
  }
  const isCode = isFunction(node) || node?.type === "FunctionDeclaration";
  return isCode && method === undefined ? { node, parent: declaration!.scope } : undefined;
}
