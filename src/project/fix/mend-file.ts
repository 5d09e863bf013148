// From the mends of one file to edits of its text.
import type * as t from "@babel/types";
import { lineOf, type Analysis, type Mend } from "../../declarations/index.js";
import { groupBy } from "../../maps.js";
import { insertion, type Edit } from "../storage/edits.js";
import { DecoratorImport } from "./imports.js";
import { indentOf, lineAfter } from "./lines.js";
import type { Style } from "./style.js";

type MendOf<Kind> = Mend & { kind: Kind };

type Editing = Analysis & Style & { imports: DecoratorImport };

const TYPE_KEYWORD = /^((?:import|export)(?:\s|\/\*[^]*?\*\/)+)?type\s*/;

function withoutType(source: string, node: t.Node): Edit {
  const [whole, before = ""] = TYPE_KEYWORD.exec(source.slice(node.start!, node.end!))!;
  return { start: node.start! + before.length, end: node.start! + whole.length, text: "" };
}

/** The other names of `export type { A, B }` stay types. */
function exportEdits({ source, semicolon }: Editing, mends: MendOf<"export">[]): Edit[] {
  const { statement } = mends[0]!;
  if (statement.type === "ExportAllDeclaration") {
    const from = source.slice(statement.source.start!, statement.source.end!);
    const names = mends.map(({ name }) => name).join(", ");
    return [lineAfter(source, statement, `export { ${names} } from ${from}${semicolon}`)];
  }
  const freed = new Set(mends.map(({ specifier }) => specifier!));
  const kind = statement.type === "ImportDeclaration" ? statement.importKind : statement.exportKind;
  if (kind !== "type") return [...freed].map((specifier) => withoutType(source, specifier));
  const kept = (statement.specifiers as t.Node[]).filter((each) => !freed.has(each));
  return [withoutType(source, statement), ...kept.map(({ start }) => insertion(start!, "type "))];
}

function valueEdits({ source, semicolon, imports }: Editing, mend: MendOf<"value">): Edit[] {
  const { node, statement = node } = mend.type.declaration;
  const schema = mend.schema?.declaration.statement;
  const after = (line: string): Edit =>
    lineAfter(source, schema && schema.end! > statement.end! ? schema : statement, line + semicolon);
  const added = after(lineOf(mend, imports.nameOf));
  if (statement.type !== "ExportDefaultDeclaration") return [added];
  // One `export default` has to serve the interface and the constant.
  return [
    { start: statement.start!, end: node.start!, text: "" },
    added,
    after(`export default ${mend.name}`),
  ];
}

/** Beside the decorators that the class has, which may stand before or after `export`. */
function decoratorEdit({ source, expansion, imports }: Editing, node: t.Node): Edit {
  const { site, statement } = expansion.file.classes.get(node)!;

  const start = site.node.decorators?.[0]?.start ?? (statement?.node ?? node).start!;
  const indent = indentOf(source, start);
  return insertion(start, `@${imports.nameOf("Json")}${indent === undefined ? " " : `\n${indent}`}`);
}

export function editsFor(analysis: Analysis, style: Style, mends: Mend[]): Edit[] {
  const imports = new DecoratorImport(analysis, style);
  const editing = { ...analysis, ...style, imports };
  const reexports = mends.filter((mend) => mend.kind === "export");
  const edits = [
    ...mends.flatMap((mend) => (mend.kind === "value" ? valueEdits(editing, mend) : [])),
    ...mends.flatMap((mend) => (mend.kind === "decorator" ? decoratorEdit(editing, mend.node) : [])),
    ...[...groupBy(reexports, ({ statement }) => statement).values()].flatMap((each) =>
      exportEdits(editing, each),
    ),
  ];
  // Only now is it known which names they need.
  return [...imports.edits(), ...edits];
}
