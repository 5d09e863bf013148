import type * as t from "@babel/types";
import { isIdentifierName } from "../naming/identifiers.js";
import type { Linker } from "./linker.js";
import type { StatementEdits } from "./statement-edits.js";

/** Each stands after the import of its type, which stays as it is for whatever else reads it. */
export function addValueImports({ expansion, host: { types } }: Linker, edits: StatementEdits): void {
  const { root } = expansion.file;
  const imports = root.node.body.filter(({ type }) => type === "ImportDeclaration");
  for (const { source, name, statement, local } of expansion.valueImports) {
    const exported = isIdentifierName(name) ? types.identifier(name) : types.stringLiteral(name);
    const specifier: t.ImportDeclaration["specifiers"][number] =
      name === "*"
        ? types.importNamespaceSpecifier(types.identifier(local))
        : name === "default"
          ? types.importDefaultSpecifier(types.identifier(local))
          : types.importSpecifier(types.identifier(local), exported);
    const declaration = types.importDeclaration([specifier], types.stringLiteral(source));
    const after = statement && imports.includes(statement as t.Statement) ? statement : imports.at(-1)!;
    edits.surround({ node: after, parent: root }, [], [declaration]);
  }
}
