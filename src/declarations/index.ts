import { quote } from "../expansion/code.js";
import { braced } from "../expansion/type-printer.js";
import { Problems, type Problem } from "../problems.js";
import { classExportedAs } from "../read/exports.js";
import type { Analysis } from "./analysis.js";
import { checkInheritedConstructor, warnOfUnplacedArgument } from "./base-check.js";
import { declareClass } from "./class.js";
import type { Hierarchy } from "./hierarchy.js";
import { mergingOf } from "./merging.js";
import { Reach, type Mode } from "./reach.js";
import { warnOfSharedInstances } from "./shared-by-clone.js";
import { warnOfSurprises } from "./surprises.js";

export { analysisOf, analyze, type Analysis } from "./analysis.js";
export { Hierarchy, type Answers } from "./hierarchy.js";
export * from "./links/index.js";
export { takeOrigin } from "./origins.js";
export { ambientModules, moduleOf, type Module } from "./trace.js";
export type { Mode } from "./reach.js";

export interface Declarations {
  /** Empty if the file needs none. The lines of a sidecar carry their origins, for `takeOrigin`. */
  text: string;
  /** The classes and types that are out of reach. */
  errors: Problem[];
  /** What works, and will surprise. */
  warnings: Problem[];
}

export interface DeclareOptions {
  mode: Mode;
  /** Whether tsc writes `.d.ts` files for the project. */
  emitsDeclarations: boolean;
  /** How a sidecar names its source. */
  ownSpecifier: string;
}

/** Members to declarations, for a file that has no misuse. */
export function declareFile(
  analysis: Analysis,
  hierarchy: Hierarchy,
  { mode, emitsDeclarations, ownSpecifier }: DeclareOptions,
): Declarations {
  const { expansion } = analysis;
  const problems = new Problems();
  const reach = new Reach(mode, expansion.file, ownSpecifier);

  const declarations = [...expansion.file.classes.values()].flatMap((model) => {
    const output = expansion.outputs.get(model);
    if (!output?.members.some(({ type }) => type)) return [];
    const merging = mergingOf(output, mode);
    if ("problem" in merging) {
      problems.report(
        model.site.node.id ?? model.site.node,
        `The declarations cannot reach ${model.name}: ${merging.problem}. ${merging.fix}`,
      );
      return [];
    }
    const mayBePublished = mode === "inline" && classExportedAs(model) !== undefined;
    const supports = new Map<string, string>();
    const home = { model, expansion, hierarchy, problems, mayBePublished, emitsDeclarations, supports };
    checkInheritedConstructor(home);
    warnOfUnplacedArgument(home);
    warnOfSurprises(home);
    warnOfSharedInstances(home);
    return declareClass(output, merging, reach, home);
  });

  const text =
    mode === "inline" ? declarations.join("\n") : asAugmentation(declarations, reach.imports, ownSpecifier);
  return {
    text,
    errors: problems.list(),
    warnings: [...expansion.file.problems.warnings(), ...problems.warnings()],
  };
}

function asAugmentation(declarations: string[], imports: string[], specifier: string): string {
  if (declarations.length === 0) return "";
  // Without an import or an export, `declare module` would replace the module instead of adding to it.
  const header = imports.length > 0 ? imports : ["export {};"];
  return [...header, `declare module ${quote(specifier)} ${braced(declarations)}`].join("\n");
}
