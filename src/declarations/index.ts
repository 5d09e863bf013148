import { quote } from "../expansion/code.js";
import { braced } from "../expansion/type-printer.js";
import { Problems } from "../problems.js";
import { classExportedAs } from "../read/exports.js";
import { toDiagnostic, type Analysis, type Diagnostic } from "./analysis.js";
import { checkInheritedConstructor } from "./base-check.js";
import { declareClass } from "./class.js";
import { HIDES_NOTHING } from "./hidden-names.js";
import { placementOf } from "./placement.js";
import { Project, type Resolve } from "./project.js";
import { Reach, type Mode } from "./reach.js";

export { analyze, type Analysis, type Diagnostic } from "./analysis.js";

export interface Declarations {
  /** Empty if the file needs none. */
  text: string;
  /** The classes and types that are out of reach. */
  diagnostics: Diagnostic[];
}

export interface DeclareOptions {
  mode: Mode;
  /** How a sidecar names its source. */
  ownSpecifier(filename: string): string;
  resolve: Resolve;
}

function declareFile(
  { filename, source, expansion }: Analysis,
  project: Project,
  { mode, ownSpecifier }: DeclareOptions,
): Declarations {
  const problems = new Problems();
  const specifier = mode === "sidecar" ? ownSpecifier(filename) : "";
  const reach = new Reach(mode, expansion.file, specifier);

  const declarations = [...expansion.file.classes.values()].flatMap((model) => {
    const output = expansion.outputs.get(model);
    if (!output?.members.some(({ type }) => type)) return [];
    const placement = placementOf(output, mode);
    if ("problem" in placement) {
      problems.report(
        model.site.node.id ?? model.site.node,
        `The declarations cannot reach ${model.name}: ${placement.problem}. ${placement.fix}`,
      );
      return [];
    }
    const mayBePublished = mode === "inline" && classExportedAs(model) !== undefined;
    const home = { model, project, problems, mayBePublished, supports: new Map<string, string>() };
    checkInheritedConstructor(home);
    return declareClass(output, placement, { source, reach, project, hides: HIDES_NOTHING }, home);
  });

  const diagnostics = problems.list().map(toDiagnostic);
  if (mode === "inline" || declarations.length === 0) return { text: declarations.join("\n"), diagnostics };
  // Without an import or an export, `declare module` would replace the module instead of adding to it.
  const header = reach.imports.length > 0 ? reach.imports : ["export {};"];
  return {
    text: [...header, `declare module ${quote(specifier)} ${braced(declarations)}`].join("\n"),
    diagnostics,
  };
}

/** Members to declarations. A file with a misuse gets none. */
export function declareAll(files: Analysis[], options: DeclareOptions): Map<Analysis, Declarations> {
  const project = new Project(files, options.resolve);
  const sound = files.filter(({ diagnostics }) => diagnostics.length === 0);
  return new Map(sound.map((analysis) => [analysis, declareFile(analysis, project, options)]));
}
