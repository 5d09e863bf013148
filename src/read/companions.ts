// Calls of `Json.of<T>()`.
import type * as t from "@babel/types";
import { outlineClass } from "./classes.js";
import type { CompanionModel, FileModel } from "./model.js";
import { dottedName, isWrapper, keyName, typeArgumentsOf, unwrap, type Site } from "./nodes.js";
import type { Declaration } from "./scope.js";

export function readCompanion(file: FileModel, site: Site<t.CallExpression>): CompanionModel {
  let holder = site.parent!;
  while (isWrapper(holder.node)) holder = holder.parent!;
  const binding = holder.node.type === "VariableDeclarator" ? keyName(holder.node.id) : undefined;
  const [type] = typeArgumentsOf(site.node);
  const typeName = type?.type === "TSTypeReference" ? dottedName(type.typeName)?.at(-1) : undefined;
  const { start, end, loc } = site.node;
  const node: t.Class = { type: "ClassExpression", body: { type: "ClassBody", body: [] }, start, end, loc };
  const owner = outlineClass(file, { node, parent: site }, () => []);
  owner.name = binding ?? typeName ?? "data";
  return { site, binding, hasOptions: site.node.arguments.length > 0, owner };
}

export function companionOf(
  file: FileModel,
  declaration: Declaration | undefined,
): CompanionModel | undefined {
  const value = declaration?.node.type === "VariableDeclarator" ? declaration.node.init : undefined;
  return value ? file.companions.get(unwrap(value)) : undefined;
}
