import type { ClassOutput } from "../expansion/class-output.js";
import { classExportedAs, exportedAs } from "../read/exports.js";
import { dottedName, type Site } from "../read/nodes.js";
import type { Mode, Unreachable } from "./reach.js";

/** How declarations merge with one class. */
export interface Merging {
  /** The name to declare. */
  name: string;
  /** The namespaces around the class, outermost first. */
  namespaces: string[];
  /** How the outermost declaration is exported where it stands; an inline one must match. */
  modifier: "" | "export " | "export default ";
}

const NOT_EXPORTED = "Export it, or use --inline.";

function modifierOf({ node }: Site): Merging["modifier"] {
  if (node.type === "ExportNamedDeclaration") return "export ";
  return node.type === "ExportDefaultDeclaration" ? "export default " : "";
}

/** Babel 7 nests the parts of `namespace a.b`, and Babel 8 qualifies the name. */
function enclosingNamespace({ parent: block }: Site): { names: string[]; statement: Site } | undefined {
  if (block?.node.type !== "TSModuleBlock") return undefined;
  const names: string[] = [];
  let site = block;
  for (; site.parent!.node.type === "TSModuleDeclaration"; site = site.parent!)
    names.unshift(...(dottedName(site.parent!.node.id) ?? []));
  return { names, statement: site.parent!.node.type === "ExportNamedDeclaration" ? site.parent! : site };
}

function inNamespace(name: string, statement: Site, mode: Mode): Merging | Unreachable {
  const namespaces: string[] = [];
  let current = statement;
  for (let outer = enclosingNamespace(current); outer; outer = enclosingNamespace(current)) {
    if (!modifierOf(current))
      return { problem: "its namespace does not export it", fix: "Export it from there." };
    namespaces.unshift(...outer.names);
    current = outer.statement;
  }
  if (current.parent!.node.type !== "Program")
    return { problem: "it is declared inside a function or a block", fix: "Move it to the top of the file." };
  const isExported =
    exportedAs(namespaces[0]!, { statement: current.node, scope: current.parent! }) === namespaces[0];
  return mode === "inline" || isExported
    ? { name, namespaces, modifier: modifierOf(current) }
    : { problem: "its namespace is not exported", fix: NOT_EXPORTED };
}

export function mergingOf({ model, members, nestedTypes }: ClassOutput, mode: Mode): Merging | Unreachable {
  const { binding, statement, site } = model;
  if (site.node.type === "ClassExpression")
    return {
      problem: "no declaration merges with a class expression",
      fix: "Declare it with `class Name { … }`.",
    };
  if (!binding || !statement) return { problem: "it has no name", fix: "Name it." };
  if (statement.parent!.node.type !== "Program") return inNamespace(binding, statement, mode);

  const modifier = modifierOf(statement);
  const exported = classExportedAs(model);
  if (
    modifier === "export default " &&
    (nestedTypes.length > 0 || members.some(({ isStatic, type }) => isStatic && type))
  ) {
    return {
      problem: "no statics can be added to `export default class`",
      fix: `Write \`export class ${binding}\`, and \`export default ${binding};\` below it.`,
    };
  }
  if (mode === "inline" || modifier) return { name: binding, namespaces: [], modifier };
  return exported === undefined || exported === "default"
    ? { problem: "it is not exported by name", fix: model.file.isTypeScript ? NOT_EXPORTED : "Export it." }
    : { name: exported, namespaces: [], modifier };
}
