import { memoized } from "./memo.js";
import type { ClassModel } from "./model.js";
import type { Declaration } from "./scope.js";
import { keyName, type Site } from "./nodes.js";

/** What `export { a as b }` and `export default a` export, by local name. */
const separateExports = memoized(({ node }: Site): Map<string, string> => {
  const table = new Map<string, string>();
  for (const statement of node.type === "Program" ? node.body : []) {
    if (statement.type === "ExportDefaultDeclaration" && statement.declaration.type === "Identifier") {
      if (!table.has(statement.declaration.name)) table.set(statement.declaration.name, "default");
    } else if (statement.type === "ExportNamedDeclaration" && !statement.source) {
      for (const part of statement.specifiers)
        if (part.type === "ExportSpecifier") table.set(part.local.name, keyName(part.exported)!);
    }
  }
  return table;
});

/** The name under which the file or the namespace around it exports a declaration. */
export function exportedAs(
  name: string,
  { statement, scope }: Pick<Declaration, "statement" | "scope">,
): string | undefined {
  if (statement?.type === "ExportNamedDeclaration") return name;
  if (statement?.type === "ExportDefaultDeclaration") return "default";
  return separateExports(scope).get(name);
}

export function classExportedAs({ name, binding, statement }: ClassModel): string | undefined {
  return statement && exportedAs(binding ?? name, { statement: statement.node, scope: statement.parent! });
}
