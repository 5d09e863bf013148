// Calls of `Json.of<T>()`.
import type * as t from "@babel/types";
import { outsideWrappers } from "./calls.js";
import { standInClass } from "./classes.js";
import type { CompanionModel, FileModel } from "./model.js";
import { dottedName, keyName, typeArgumentsOf, unwrap, type Site } from "./nodes.js";
import type { Declaration } from "./scope.js";

export function readCompanion(file: FileModel, site: Site<t.CallExpression>): CompanionModel {
  const holder = outsideWrappers(site).parent!;
  const binding = holder.node.type === "VariableDeclarator" ? keyName(holder.node.id) : undefined;
  const [type] = typeArgumentsOf(site.node);
  const typeName = type?.type === "TSTypeReference" ? dottedName(type.typeName)?.at(-1) : undefined;
  const owner = standInClass(file, binding ?? typeName ?? "data", site);
  return { site, binding, hasOptions: site.node.arguments.length > 0, owner };
}

export function companionOf(
  file: FileModel,
  declaration: Declaration | undefined,
): CompanionModel | undefined {
  const value = declaration?.node.type === "VariableDeclarator" ? declaration.node.init : undefined;
  return value ? file.companions.get(unwrap(value)) : undefined;
}
