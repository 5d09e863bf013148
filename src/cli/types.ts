import {
  Keeper,
  nearestTsconfig,
  problemsOf,
  runFix,
  runPass,
  SetupError,
  summarize,
  tsconfigAt,
  type Pass,
  type Report,
  type TypesOptions,
} from "../project/index.js";
import type { TypesCommand } from "./arguments.js";
import { ExitCode } from "./exit-code.js";

export async function types(command: TypesCommand): Promise<ExitCode> {
  const options = { ...command, tsconfigs: locateTsconfigs(command.projects) };
  const pass = command.fix ? await runFix(options, console.log) : await runPass(options);
  printReport(pass.report, options);
  if (options.watch) await watch(options, pass);
  const { errors, changes } = pass.report;
  return errors.length > 0 || (options.check && changes.length > 0)
    ? ExitCode.FileProblems
    : ExitCode.Success;
}

function locateTsconfigs(projects: string[]): string[] {
  if (projects.length > 0) return projects.map(tsconfigAt);
  const nearest = nearestTsconfig(process.cwd());
  if (nearest) return [nearest];
  throw new SetupError("No tsconfig.json in this folder or above it. Name one with -p.");
}

/** Problems go to stderr, and the one line of summary to stdout. */
function printReport(report: Report, options: TypesOptions): void {
  for (const line of problemsOf(report, options)) console.error(line);
  console.log(summarize(report, options.check));
}

function watch(options: TypesOptions, firstPass: Pass): Promise<void> {
  // Handling the signals keeps them from landing in the middle of a write.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(ExitCode.Success));
  const onFailure = (message: string): void => console.error(`error: ${message}`);
  const onReport = (report: Report): void => printReport(report, options);
  const keeper = new Keeper(options, { onReport, onFailure }, { persistent: true });
  keeper.adopt(firstPass);
  console.log("Watching for changes.");
  return keeper.run();
}
