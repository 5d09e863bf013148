// A JavaScript field's JSDoc or Flow type, as TypeScript syntax, so that one reader serves all three.
import type * as t from "@babel/types";
import { memoized } from "../memo.js";
import type { ClassModel, Constructor, Parameter, StatedType } from "../model.js";
import { annotationOf, isClass, type Site } from "../nodes.js";
import { flowAlias, flowAnnotation, flowTypeParameters } from "./flow.js";
import { jsDocAliases, jsDocParameter, jsDocResult, jsDocType, jsDocTypeParameters } from "./jsdoc.js";
import { alias, OPAQUE } from "./type-nodes.js";

function aliasesIn(node: t.Node): t.TSTypeAliasDeclaration[] {
  const children: t.Node[] = "body" in node && Array.isArray(node.body) ? node.body : [];
  const comments = children.flatMap((child) => [
    ...(child.leadingComments ?? []),
    ...(child.trailingComments ?? []),
  ]);
  return [
    ...children.flatMap((child) => flowAlias(child) ?? []),
    ...[...new Set(comments)].flatMap(jsDocAliases),
  ];
}

function typeParametersAt({ node, parent }: Site): string[] {
  const documented = parent?.node.type.startsWith("Export") ? [node, parent.node] : [node];
  return [...flowTypeParameters(node), ...(isClass(node) ? documented.flatMap(jsDocTypeParameters) : [])];
}

/** The same scopes, each followed by the types that JSDoc and Flow declare in it. */
const withDeclaredTypes: (site: Site) => Site = memoized((site: Site): Site => {
  const { node } = site;
  let scope: Site = { node, parent: site.parent && withDeclaredTypes(site.parent) };
  const parameters = typeParametersAt(site);
  if (parameters.length > 0) scope = { node: alias("", parameters, OPAQUE), parent: scope };
  const body = aliasesIn(isClass(node) ? node.body : node);
  return body.length > 0 ? { node: { type: "TSModuleBlock", body }, parent: scope } : scope;
});

/** The first type that these declarations of one field state. */
export function javaScriptType(declarations: t.Node[], owner: Site): StatedType | undefined {
  const node = declarations.map((each) => flowAnnotation(each) ?? jsDocType(each)).find(Boolean);
  return node && { node, site: withDeclaredTypes(owner) };
}

/** The type that a parameter is given, in any of the three notations. */
export function parameterType({ owner, site }: Constructor, parameter: Parameter): StatedType | undefined {
  const { annotation, name } = parameter;
  if (owner.file.isTypeScript) return annotation && { node: annotation, site };
  const node = jsDocParameter(site.node, name);
  return node ? { node, site: withDeclaredTypes(owner.site) } : javaScriptType([parameter.node], owner.site);
}

/** The type that a getter is said to give, in any of the three notations. */
export function returnType(owner: ClassModel, getter: Site): StatedType | undefined {
  const { isTypeScript } = owner.file;
  const node = isTypeScript
    ? annotationOf(getter.node, "returnType")
    : (flowAnnotation(getter.node) ?? jsDocResult(getter.node));
  return node && { node, site: isTypeScript ? owner.site : withDeclaredTypes(owner.site) };
}
