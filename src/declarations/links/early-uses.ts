// The imported values that a file needs while it loads.
import type * as t from "@babel/types";
import { isProperty } from "../../read/fields.js";
import type { FileModel } from "../../read/model.js";
import { codeIn, dottedName, isVariable, type Site } from "../../read/nodes.js";
import { importOf, lookup } from "../../read/scope.js";
import { moduleOf, traceName, type ImportFile } from "../trace.js";
import type { Sight } from "./sight.js";

/** The value is declared in `home`, and imported `through` that file or a barrel. */
export interface EarlyUse {
  /** `Admin extends User`, or `book.ts uses Genre`. */
  text: string;
  home: FileModel;
  through: FileModel;
}

const RUNS_NOTHING = /^(Import|TSInterface|TSTypeAlias)Declaration$|^ExportSpecifier$/;

/** The whole of `models.User`, given its first name. */
function wholeName(site: Site): Site {
  const { parent } = site;
  return parent?.node.type === "MemberExpression" && dottedName(parent.node) ? wholeName(parent) : site;
}

export function earlyUsesIn(sight: Sight, file: FileModel): EarlyUse[] {
  // The options of our decorators and of `Json.of` are evaluated later.
  const ours = new Set<t.Node>([...file.decorators.map(({ node }) => node), ...file.companions.keys()]);
  const runsLater = (node: t.Node): boolean =>
    "params" in node || (isProperty(node) && !node.static) || ours.has(node) || RUNS_NOTHING.test(node.type);
  const importFile: ImportFile = (from, source) => moduleOf(sight.importedSource(from, source));
  return codeIn(file.root, runsLater).flatMap((site) => {
    const { node } = site;
    const imported =
      node.type === "Identifier" && isVariable(site) && importOf(lookup(site, node.name, "value"));
    if (!imported) return [];
    const whole = wholeName(site);
    const found = traceName(importFile, { file, site }, dottedName(whole.node)!, "value");
    // A function declaration exists before its file has run.
    if (!found || found.declaration.node.type === "FunctionDeclaration") return [];
    const heir = file.classes.get(whole.parent!.node);
    const user = heir ? `${heir.name} extends` : `${sight.factsOf(file).label} uses`;
    return {
      text: `${user} ${found.name}`,
      home: found.file,
      through: sight.importedSource(file, imported.source)!,
    };
  });
}
