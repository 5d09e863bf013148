import {
  analysisOf,
  declareFile,
  Hierarchy,
  moduleOf,
  type Analysis,
  type Answers,
  type Declarations,
  type Mode,
} from "../../declarations/index.js";
import { FileError } from "../errors.js";
import type { ProjectFiles } from "../files/coverage.js";
import { ownSpecifier } from "../storage/sidecar.js";
import type { LoadedFile, Workspace } from "./workspace.js";

export type Declarer = (file: LoadedFile, mode: Mode) => Declarations;

const NOTHING: Declarations = { text: "", diagnostics: [], warnings: [] };

/** `extends`, or a name and `extends`, after `class`, type parameters or a comment. Most bounds do not match. */
const MAY_HOLD_SUBCLASS = /(?:\bclass|>|\*\/|\/\/.*$)\s*(?:[^\s<>,]+\s+)?extends\b/m;

/** A file that has not changed keeps its analysis, and so its declarations while other files say what they said. */
const earlier = new WeakMap<Analysis, { settings: string; answers: Answers; declarations: Declarations }>();

/** Looks at every source, however few are written, since a base class's declarations depend on its subclasses. */
export function hierarchyOf({ sources, resolve }: ProjectFiles, workspace: Workspace): Hierarchy {
  const analyses = sources.flatMap((filename) => {
    const file = workspace.isDecoratedAndMatches(filename, MAY_HOLD_SUBCLASS)
      ? workspace.load(filename)
      : undefined;
    return !file || file instanceof FileError ? [] : (file.analysis ?? []);
  });
  return new Hierarchy(analyses, (from, specifier) =>
    moduleOf(workspace.modelOf(resolve(analysisOf(from).filename, specifier))),
  );
}

export function createDeclarer(coverage: ProjectFiles, workspace: Workspace, hierarchy: Hierarchy): Declarer {
  const { declaration, composite } = coverage.project.tsconfig.config.compilerOptions ?? {};
  const emitsDeclarations = !!(declaration ?? composite);

  return ({ analysis, mentionsDecorators }, mode) => {
    if (!analysis || !mentionsDecorators) return NOTHING;
    const options = { mode, emitsDeclarations, ownSpecifier: ownSpecifier(analysis.filename) };
    const settings = JSON.stringify(options);
    const known = earlier.get(analysis);
    if (known?.settings === settings && hierarchy.stillGives(known.answers)) return known.declarations;
    const answers: Answers = [];
    const declarations = hierarchy.recording(answers, () => declareFile(analysis, hierarchy, options));
    if (workspace.isKept) earlier.set(analysis, { settings, answers, declarations });
    return declarations;
  };
}
