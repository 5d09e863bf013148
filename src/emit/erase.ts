import type * as t from "@babel/types";
import { DECORATOR_NAMES } from "../derives/index.js";
import { decoratorImports, DECORATORS_SOURCE } from "../read/imports.js";
import type { FileModel } from "../read/model.js";
import { codeIn, keyName } from "../read/nodes.js";
import type { StatementEdits } from "./statement-edits.js";

export function eraseDecorators({ decorators }: FileModel): void {
  for (const { node, target } of decorators) {
    const holder = target.node as t.Class;
    const others = holder.decorators!.filter((decorator) => decorator !== node);
    // Babel treats a field with an empty list of decorators as decorated.
    holder.decorators = others.length > 0 ? others : undefined;
    const comments = [...(node.leadingComments ?? []), ...(node.trailingComments ?? [])];
    if (comments.length > 0)
      holder.leadingComments = [...new Set([...(holder.leadingComments ?? []), ...comments])];
  }
}

/** A namespace import from a module of the user's may also be used for that module's other exports. */
function isStillUsed({ root }: FileModel, name: string): boolean {
  const code = codeIn(root, ({ type }) => type === "ImportDeclaration");
  return code.some(
    ({ node }) => (node.type === "Identifier" || node.type === "JSXIdentifier") && node.name === name,
  );
}

/** Takes the decorators out of their imports. Types stay, for the tools that read the output as TypeScript. */
export function eraseImports(file: FileModel, edits: StatementEdits): void {
  const moduleStatements = new Set(file.root.node.body.filter(({ type }) => /^(Import|Export)/.test(type)));
  for (const declaration of decoratorImports(file.root.node, file.sources)) {
    const isOurs = declaration.source.value === DECORATORS_SOURCE;
    const remaining = declaration.specifiers.filter((specifier) => {
      if (specifier.type === "ImportSpecifier")
        return !DECORATOR_NAMES.includes(keyName(specifier.imported)!) && (!isOurs || file.isTypeScript);
      return isOurs
        ? file.isTypeScript
        : specifier.type === "ImportDefaultSpecifier" || isStillUsed(file, specifier.local.name);
    });
    if (!isOurs && remaining.length === declaration.specifiers.length) continue;
    declaration.specifiers = remaining;
    if (remaining.length > 0) {
      if (isOurs) asTypeImport(declaration);
      continue;
    }
    edits.remove(file.root, declaration);
    moduleStatements.delete(declaration);
  }
  // With neither an import nor an export the file would be taken for a script, and leave strict mode.
  if (moduleStatements.size === 0) {
    const marker: t.Statement = { type: "ExportNamedDeclaration", specifiers: [] };
    edits.surround({ node: file.root.node.body.at(-1)!, parent: file.root }, [], [marker]);
  }
}

function asTypeImport(declaration: t.ImportDeclaration): void {
  declaration.importKind = "type";
  for (const specifier of declaration.specifiers)
    if (specifier.type === "ImportSpecifier") specifier.importKind = "value";
}
