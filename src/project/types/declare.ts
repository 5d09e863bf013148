import {
  analysisOf,
  checkLinks,
  declareFile,
  Hierarchy,
  moduleOf,
  type Analysis,
  type Answers,
  type Declarations,
  type Mend,
  type Mode,
} from "../../declarations/index.js";
import type { Projects } from "../config/projects.js";
import { located, UnreadableField } from "../errors.js";
import type { ProjectFiles } from "../files/coverage.js";
import { ownSpecifier } from "../storage/sidecar.js";
import { sightOf } from "./sight.js";
import type { Report } from "./report.js";
import type { LoadedFile, Workspace } from "./workspace.js";

const NOTHING: Declarations = { text: "", errors: [], warnings: [] };

/** Matches `class A extends` and `class A<T> extends`, with comments too, and few bounds such as `<T extends U>`. */
const MAY_HOLD_SUBCLASS = /(?:\bclass|>|\*\/|\/\/.*$)\s*(?:[^\s<>,]+\s+)?extends\b/m;

/**
 * While watching, an unchanged file keeps its declarations, as long as its questions about other files get the same
 * answers.
 */
const earlier = new WeakMap<Analysis, { settings: string; answers: Answers; declarations: Declarations }>();

/** Looks at every source, however few are written, since a base class's declarations depend on its subclasses. */
function hierarchyOf({ sources, resolve }: ProjectFiles, workspace: Workspace): Hierarchy {
  const files = sources
    .filter((filename) => workspace.isDecoratedAndMatches(filename, MAY_HOLD_SUBCLASS))
    .flatMap((filename) => workspace.modelOf(filename) ?? []);
  return new Hierarchy(files.map(analysisOf), (from, specifier) =>
    moduleOf(workspace.modelOf(resolve(analysisOf(from).filename, specifier))),
  );
}

/** Does for one project what takes a look at more than one file. */
export class Declarer {
  readonly #hierarchy: Hierarchy;

  constructor(
    private readonly files: ProjectFiles,
    private readonly workspace: Workspace,
    private readonly projects: Projects,
  ) {
    this.#hierarchy = hierarchyOf(files, workspace);
  }

  declare({ analysis, mentionsDecorators }: LoadedFile, mode: Mode): Declarations {
    if (!analysis || !mentionsDecorators) return NOTHING;
    const hierarchy = this.#hierarchy;
    const { declaration, composite } = this.files.project.tsconfig.config.compilerOptions ?? {};
    const emitsDeclarations = !!(declaration ?? composite);
    const options = { mode, emitsDeclarations, ownSpecifier: ownSpecifier(analysis.filename) };
    const settings = JSON.stringify(options);
    const known = earlier.get(analysis);
    if (known?.settings === settings && hierarchy.stillGives(known.answers)) return known.declarations;
    const answers: Answers = [];
    const declarations = hierarchy.recording(answers, () => declareFile(analysis, hierarchy, options));
    if (this.workspace.isKept) earlier.set(analysis, { settings, answers, declarations });
    return declarations;
  }

  mayUseJson(filename: string): boolean {
    return this.workspace.isDecoratedAndMatches(filename, /\bJson\b/);
  }

  /** No compiler would say that a type of another file has no reader. Gives what `--fix` would do about it. */
  checkJson(filenames: string[], report: Report): Mend[][] {
    const { workspace } = this;
    const sight = sightOf(this.files, this.#hierarchy, workspace, this.projects);
    const files = filenames.flatMap((each) => (this.mayUseJson(each) && workspace.modelOf(each)) || []);
    return checkLinks(sight, files).flatMap(({ file, errors, warnings, remedies }) => {
      const { filename } = analysisOf(file);
      report.failUnlessJavaScript(located(filename, errors, UnreadableField));
      report.warn(located(filename, warnings));
      return remedies;
    });
  }
}
