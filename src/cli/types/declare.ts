import {
  declareFile,
  Hierarchy,
  type Analysis,
  type Declarations,
  type Mode,
} from "../../declarations/index.js";
import { FileError } from "../errors.js";
import { createResolver } from "../project/resolve.js";
import type { Project } from "../project/tsconfig.js";
import { ownSpecifier } from "../storage/sidecar.js";
import type { LoadedFile, Workspace } from "./workspace.js";

export type Declarer = (file: LoadedFile, mode: Mode) => Declarations;

const NOTHING: Declarations = { text: "", diagnostics: [], warnings: [] };

/** `extends`, or a name and `extends`, after `class`, type parameters or a comment. Most bounds do not match. */
const MAY_HOLD_SUBCLASS = /(?:\bclass|>|\*\/|\/\/.*$)\s*(?:[^\s<>,]+\s+)?extends\b/m;

/** Looks at every source, however few are written, since a base class's declarations depend on its subclasses. */
export function createDeclarer(project: Project, workspace: Workspace, sources: string[]): Declarer {
  const analyses = sources.flatMap((filename) => {
    const file = workspace.mayMatch(filename, MAY_HOLD_SUBCLASS) ? workspace.load(filename) : undefined;
    return !file || file instanceof FileError || !file.mentionsDecorators ? [] : (file.analysis ?? []);
  });

  const resolveImport = createResolver(project);
  const resolve = (fromFilename: string, specifier: string): Analysis | undefined => {
    const filename = resolveImport(fromFilename, specifier);
    return filename === undefined ? undefined : workspace.analysisOf(filename);
  };

  const { declaration, composite } = project.tsconfig.config.compilerOptions ?? {};
  const emitsDeclarations = !!(declaration ?? composite);
  const hierarchy = new Hierarchy(analyses, resolve);
  return ({ analysis, mentionsDecorators }, mode) =>
    analysis && mentionsDecorators
      ? hierarchy.including(analysis, () =>
          declareFile(analysis, hierarchy, { mode, emitsDeclarations, ownSpecifier }),
        )
      : NOTHING;
}
