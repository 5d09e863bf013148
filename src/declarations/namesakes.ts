// Declarations that TypeScript merges.
import type * as t from "@babel/types";
import { keyName } from "../read/nodes.js";
import { declaredIn, type Declaration, type Space } from "../read/scope.js";

interface Named {
  name: string;
  declaration: Declaration;
}

/** Every declaration of the name in its scope: TypeScript merges classes, interfaces and namespaces. */
export function namesakesOf({ name, declaration: { scope } }: Named): t.Node[] {
  const statements: t.Node[] = "body" in scope.node && Array.isArray(scope.node.body) ? scope.node.body : [];
  return statements
    .flatMap((statement) => ("declaration" in statement ? (statement.declaration ?? []) : statement))
    .filter((node) => "id" in node && node.id && keyName(node.id) === name);
}

/** The member of this name, in any namespace that is merged with the declaration. */
export function namespaceMember(found: Named, member: string, space: Space): Declaration | undefined {
  return namesakesOf(found)
    .map((node) => {
      const parent = { node, parent: found.declaration.scope };
      return node.type === "TSModuleDeclaration" && node.body
        ? declaredIn({ node: node.body, parent }, member, space)
        : undefined;
    })
    .find(Boolean);
}

export function holdsOnlyTypes(node: t.Node | null | undefined): boolean {
  if (node?.type === "ExportNamedDeclaration") return holdsOnlyTypes(node.declaration);
  if (node?.type === "TSModuleDeclaration") return holdsOnlyTypes(node.body);
  if (node?.type === "TSModuleBlock") return node.body.every(holdsOnlyTypes);
  return node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration";
}
