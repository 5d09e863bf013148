// The modules that a file loads, in their order.
import type * as t from "@babel/types";
import { rootsOf } from "../../derives/json/roots.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, FileModel } from "../../read/model.js";
import { isVariable, walk } from "../../read/nodes.js";
import { analysisOf } from "../analysis.js";
import type { Sight } from "./sight.js";

export interface Load {
  source: string;
  node: t.Node;
  /** Nothing that the user wrote needs it: it is there for a reader. */
  isAdded: boolean;
}

/** The classes of a file, and what stands for its companions. */
export function jsonOwnersOf(file: FileModel): ClassModel[] {
  return [...file.classes.values(), ...[...file.companions.values()].map(({ owner }) => owner)];
}

const valueNamesOf = memoized((root: FileModel["root"]) => {
  const names = new Set<string>();
  walk(root, (site) => {
    const { node } = site;
    if (/^(JSX)?Identifier$/.test(node.type) && isVariable(site)) names.add((node as t.Identifier).name);
    if ("exportKind" in node && node.exportKind === "type") return false;
    return !/^(Import|TSInterface|TSTypeAlias)Declaration$/.test(node.type);
  });
  return names;
});

function isLoadedAsWritten(sight: Sight, file: FileModel, statement: t.Statement): boolean {
  if (statement.type !== "ImportDeclaration")
    return "exportKind" in statement && statement.exportKind !== "type";
  if (statement.importKind === "type") return false;
  if (!file.isTypeScript || sight.factsOf(file).keepsImports || statement.specifiers.length === 0)
    return true;
  return statement.specifiers.some(({ local }) => valueNamesOf(file.root).has(local.name));
}

export function loadsOf(sight: Sight, file: FileModel): Load[] {
  const { valueImports } = analysisOf(file).expansion;
  const plans = new Set(jsonOwnersOf(file).flatMap((model) => rootsOf(model).map(({ plan }) => plan)));
  const needed = new Set(valueImports.map(({ statement }) => statement));
  for (const [shape, need] of [...plans].flatMap(({ needs }) => [...needs]))
    if (shape.kind === "link" && need === "read") needed.add(shape.imported?.statement);
  const written = file.root.node.body.flatMap((node): Load[] => {
    const source = "source" in node ? node.source?.value : undefined;
    const isWritten = source !== undefined && isLoadedAsWritten(sight, file, node);
    return source !== undefined && (isWritten || needed.has(node))
      ? [{ source, node, isAdded: !isWritten }]
      : [];
  });
  // `import("./address.js").Address` has no statement.
  const inTypes = valueImports.filter(({ statement }) => !statement);
  return [...written, ...inTypes.map(({ source }) => ({ source, node: file.root.node, isAdded: true }))];
}
