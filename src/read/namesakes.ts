// Declarations that TypeScript merges.
import type * as t from "@babel/types";
import { keyName, type Site } from "./nodes.js";
import { declaredIn, type Declaration, type Space } from "./scope.js";

/** Every declaration of the name in the scope. TypeScript merges classes, interfaces and namespaces. */
export function namesakesOf(name: string, scope: Site): t.Node[] {
  const statements: t.Node[] = "body" in scope.node && Array.isArray(scope.node.body) ? scope.node.body : [];
  return statements
    .flatMap((statement) => ("declaration" in statement ? (statement.declaration ?? []) : statement))
    .filter((node) => "id" in node && node.id && keyName(node.id) === name);
}

export function namespaceBodiesOf(name: string, scope: Site): Site[] {
  return namesakesOf(name, scope).flatMap((node) =>
    node.type === "TSModuleDeclaration" && node.body
      ? { node: node.body, parent: { node, parent: scope } }
      : [],
  );
}

/** What `name.member` declares, in any namespace of that name. */
export function namespaceMember(
  name: string,
  scope: Site,
  member: string,
  space: Space,
): Declaration | undefined {
  return namespaceBodiesOf(name, scope).flatMap((body) => declaredIn(body, member, space) ?? [])[0];
}

export function holdsOnlyTypes(node: t.Node | null | undefined): boolean {
  if (node?.type === "ExportNamedDeclaration") return holdsOnlyTypes(node.declaration);
  if (node?.type === "TSModuleDeclaration") return holdsOnlyTypes(node.body);
  if (node?.type === "TSModuleBlock") return node.body.every(holdsOnlyTypes);
  return node?.type === "TSInterfaceDeclaration" || node?.type === "TSTypeAliasDeclaration";
}
