import { realpathSync } from "node:fs";
import { resolve } from "node:path";
import {
  condense,
  Keeper,
  messageOf,
  nameSome,
  nearestTsconfig,
  runPass,
  SetupError,
  tsconfigAt,
  UnreadableField,
  type Report,
  type TypesOptions,
} from "../project/index.js";
import type { BundlerOptions } from "./options.js";
import type { Outcome } from "./outcome.js";

export interface Build {
  root: string;
  isWatching: boolean;
  /** For what comes up while watching, when there may be no build to report to. */
  log(message: string): void;
}

function isContinuousIntegration(): boolean {
  return !["", "0", "false"].includes(process.env.CI ?? "");
}

/** A file's own mistakes fail the build when it is transformed, with a code frame. Here they only cost its types. */
function outcomeOfDeclarations({ kind, changes, errors, warnings: others }: Report): Outcome {
  const check = kind === "check";
  const mistakes = errors.filter((each) => !(each instanceof UnreadableField));
  const warnings = condense([
    ...mistakes.map(({ location, message }) => `${location}: ${message}`),
    ...others,
  ]);
  // A missing sidecar does not count: without it, no type check can have passed a wrong use of its members.
  const stale = changes.filter(({ before, onlyMovesLinks }) => check || (before && !onlyMovesLinks));
  if (stale.length === 0) return { warnings };

  const subject = `The declarations in ${nameSome(stale.map(({ filename }) => filename))}`;
  if (check) return { warnings, error: `${subject} are stale. Run "babel-derive types".` };
  const message = `${subject} were stale and have been rewritten, so a type check that ran before this build cannot be trusted. Run it again, and put "babel-derive types" before tsc in your scripts.`;
  return isContinuousIntegration() ? { warnings, error: message } : { warnings: [...warnings, message] };
}

function outcomeOf(report: Report): Outcome {
  const unreadable = report.errors
    .filter((each) => each instanceof UnreadableField)
    .map(({ filename, location, message }) => ({
      filename: realpathSync.native(filename),
      message: `${location}: ${message}`,
    }));
  return { ...outcomeOfDeclarations(report), unreadable };
}

/** Looks after the declarations for one bundler, from its first build until it closes. */
export class Declarations {
  #keeper: Keeper | undefined;

  constructor(private readonly options: BundlerOptions) {}

  async beforeBuild(build: Build): Promise<Outcome> {
    try {
      const options = this.#typesOptions(build);
      if (!options) return { warnings: [] };
      if (!build.isWatching) return outcomeOf((await runPass(options)).report);
      // A folder that cannot be watched is no reason to stop a dev server.
      await (this.#keeper ??= watching(options, build)).refresh().catch(logFailure(build));
      return { warnings: [] };
    } catch (error) {
      if (!(error instanceof SetupError)) throw error;
      return { warnings: [], error: error.message };
    }
  }

  close(): void {
    this.#keeper?.close();
    this.#keeper = undefined;
  }

  #typesOptions({ root, isWatching }: Build): TypesOptions | undefined {
    const { types = "write", project, importSources = [] } = this.options;
    if (types === false) return undefined;
    const tsconfig = project === undefined ? nearestTsconfig(root) : tsconfigAt(resolve(root, project));
    if (tsconfig === undefined) return undefined;
    return {
      tsconfigs: [tsconfig],
      paths: [],
      check: types === "check",
      watch: isWatching,
      linked: true,
      importSources,
    };
  }
}

/** Has its own watcher, since a bundler's sees only the files that the bundle reaches. */
function watching(options: TypesOptions, build: Build): Keeper {
  const keeper = new Keeper({
    run: (previous) => runPass(options, previous),
    paths: options.tsconfigs,
    isPersistent: false,
    onReport: (report) => report.problems().forEach((line) => build.log(`[derive] ${line}`)),
    onFailure: logFailure(build),
  });
  keeper.run().catch(logFailure(build));
  return keeper;
}

function logFailure({ log }: Build): (failure: unknown) => void {
  return (failure) => log(`[derive] error: ${messageOf(failure)}`);
}
