import type * as t from "@babel/types";
import type { Memoizing } from "./memo.js";

/** A node and the way to it. Much cheaper than Babel's `NodePath`, and it needs no `@babel/traverse`. */
export interface Site<N extends t.Node = t.Node> extends Memoizing {
  node: N;
  parent?: Site;
}

const NOT_CODE = new Set(["loc", "extra", "leadingComments", "trailingComments", "innerComments"]);
const TYPE_KEYS = new Set(
  "typeAnnotation returnType typeParameters typeArguments superTypeParameters superTypeArguments implements".split(
    " ",
  ),
);

export function isNode(value: unknown): value is t.Node {
  return typeof (value as t.Node | null | undefined)?.type === "string";
}

export function forEachChild(node: t.Node, visit: (child: t.Node, key: string) => void): void {
  for (const key of Object.keys(node)) {
    const value: unknown = node[key as keyof t.Node];
    if (typeof value !== "object" || value === null || NOT_CODE.has(key)) continue;
    if (!Array.isArray(value)) {
      if (isNode(value)) visit(value, key);
    } else {
      for (const item of value) if (isNode(item)) visit(item, key);
    }
  }
}

/** Visits the code that runs, and passes over types. `visit` returns `false` to skip a node's children. */
export function walk(site: Site, visit: (site: Site) => boolean | void): void {
  if (visit(site) === false) return;
  forEachChild(site.node, (node, key) => {
    if (!TYPE_KEYS.has(key)) walk({ node, parent: site }, visit);
  });
}

/** All that `walk` visits. It lists the nodes that `stopsAt` picks, and not what is inside them. */
export function codeIn(root: Site, stopsAt?: (node: t.Node) => boolean): Site[] {
  const sites: Site[] = [];
  walk(root, (site) => {
    sites.push(site);
    return !stopsAt?.(site.node);
  });
  return sites;
}

/** Whether the node, or one around it, passes the test. */
export function liesIn(site: Site | undefined, test: (node: t.Node) => unknown): boolean {
  return !!site && (!!test(site.node) || liesIn(site.parent, test));
}

/** Whether any of the code that runs in a node passes the test. */
export function hasCode(node: t.Node, test: (site: Site) => boolean, parent?: Site): boolean {
  let found = false;
  walk({ node, parent }, (site) => !(found ||= test(site)));
  return found;
}

/** Whether an identifier names a variable, rather than a property or a label. */
export function isVariable({ node, parent: parentSite }: Site): boolean {
  const parent = parentSite?.node;
  if (parent === undefined) return true;
  if (parent.type === "PrivateName" || parent.type === "MetaProperty") return false;
  if (parent.type === "TSEnumMember") return parent.id !== node;
  if (parent.type === "TSQualifiedName") return parent.left === node;
  if (parent.type === "ExportSpecifier") return parent.local === node;
  if ("label" in parent) return parent.label !== node;
  if ("computed" in parent && parent.computed) return true;
  if ("property" in parent) return parent.property !== node;
  return !("key" in parent) || parent.key !== node;
}

export function isFunction(
  node: t.Node | null | undefined,
): node is t.FunctionExpression | t.ArrowFunctionExpression {
  return node?.type === "ArrowFunctionExpression" || node?.type === "FunctionExpression";
}

export function isClass(node: t.Node | null | undefined): node is t.Class {
  return node?.type === "ClassDeclaration" || node?.type === "ClassExpression";
}

/** Whether `this` means something else inside the node. */
export function rebindsThis(node: t.Node): boolean {
  return ["FunctionExpression", "FunctionDeclaration", "ObjectMethod", "ClassBody"].includes(node.type);
}

const WRAPPERS = new Set(
  "ParenthesizedExpression TSAsExpression TSSatisfiesExpression TSNonNullExpression TSTypeAssertion".split(
    " ",
  ),
);

export function isWrapper(node: t.Node): node is t.TSAsExpression {
  return WRAPPERS.has(node.type);
}

/** The expression inside parentheses, `as`, `satisfies` and `!`. */
export function unwrap(node: t.Node): t.Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The `T` of `x as T` and of `<T>x`, or else the `const` of `x as const`. */
export function assertionOf(node: t.Node): t.TSType | "const" | undefined {
  if (node.type !== "TSAsExpression" && node.type !== "TSTypeAssertion") return undefined;
  const type = node.typeAnnotation;
  return type.type === "TSTypeReference" && keyName(type.typeName) === "const" ? "const" : type;
}

/** The name of a key that is known without running code. A private name keeps its `#`. */
export function keyName(key: t.Node, computed?: boolean | null): string | undefined {
  if (key.type === "PrivateName") return `#${key.id.name}`;
  if (key.type === "StringLiteral" || key.type === "NumericLiteral") return String(key.value);
  return key.type === "Identifier" && !computed ? key.name : undefined;
}

/** The same, of a member of a class. */
export function memberName(member: { key: t.Node; computed?: boolean | null }): string | undefined {
  return keyName(member.key, member.computed);
}

/** `a.b.c`, in a value or a type, as its parts. */
export function dottedName(node: t.Node): string[] | undefined {
  if (node.type === "Identifier") return [node.name];
  const [left, right] =
    node.type === "TSQualifiedName"
      ? [node.left, node.right]
      : node.type === "MemberExpression" && !node.computed
        ? [node.object, node.property]
        : [];
  const head = left && dottedName(left);
  return head && right?.type === "Identifier" ? [...head, right.name] : undefined;
}

/** The `Object.freeze` of `Object.freeze(this, …)`, and empty for anything else. */
export function calledOnThis(node: t.Node): string {
  const isOnThis = node.type === "CallExpression" && node.arguments[0]?.type === "ThisExpression";
  return (isOnThis && dottedName(node.callee)?.join(".")) || "";
}

/** The `x` of `this.x`. */
export function thisProperty(node: t.Node): string | undefined {
  const isMember = node.type === "MemberExpression" && unwrap(node.object).type === "ThisExpression";
  return isMember ? keyName(node.property, node.computed) : undefined;
}

export function annotationOf(node: t.Node, key = "typeAnnotation"): t.TSType | undefined {
  const annotation = (node as unknown as Record<string, t.Node | null | undefined>)[key];
  return annotation?.type === "TSTypeAnnotation" ? annotation.typeAnnotation : undefined;
}

/** Babel 8 renamed the keys that hold type arguments. */
export function typeArgumentsOf(node: t.Node): t.TSType[] {
  const holder = node as unknown as Record<string, t.Node | null | undefined>;
  const list =
    holder.typeArguments ?? holder.superTypeArguments ?? holder.superTypeParameters ?? holder.typeParameters;
  return list?.type === "TSTypeParameterInstantiation" ? list.params : [];
}

/** The name of each type argument that is a plain reference. */
export function typeArgumentNames(node: t.Node): (string | undefined)[] {
  return typeArgumentsOf(node).map((type) =>
    type.type === "TSTypeReference" ? dottedName(type.typeName)?.join(".") : undefined,
  );
}

export function typeParametersOf(node: t.Node): t.TSTypeParameter[] {
  const list = "typeParameters" in node ? node.typeParameters : undefined;
  return list?.type === "TSTypeParameterDeclaration" ? list.params : [];
}

/** A string in Babel 7, an identifier in Babel 8. */
export function typeParameterName(parameter: t.TSTypeParameter): string {
  const name = parameter.name as string | t.Identifier;
  return typeof name === "string" ? name : name.name;
}

export function isInside(node: t.Node | t.Comment, outer: t.Node | undefined): boolean {
  return !!outer && node.start! >= outer.start! && node.end! <= outer.end!;
}
