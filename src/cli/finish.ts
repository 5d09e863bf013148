import { Keeper, type Job, type Report, type Run } from "../project/index.js";
import type { Flags } from "./arguments.js";
import { ExitCode } from "./exit-code.js";

/** Reports a command's first run and, with `--watch`, repeats the job until the process is interrupted. */
export async function finish(first: Run, flags: Flags, job: Pick<Job, "run" | "names">): Promise<ExitCode> {
  // Problems go to stderr, and the one line of summary to stdout.
  const onReport = (report: Report): void => {
    for (const line of report.problems(flags["all-warnings"])) console.error(line);
    console.log(report.summary());
  };
  onReport(first.report);
  if (flags.watch) {
    // Handling the signals keeps them from landing in the middle of a write.
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(ExitCode.Success));
    const onFailure = (message: string): void => console.error(`error: ${message}`);
    const keeper = new Keeper({ ...job, isPersistent: true, onReport, onFailure });
    keeper.adopt(first);
    console.log("Watching for changes.");
    await keeper.run();
  }
  const { errors, stale } = first.report;
  return errors.length > 0 || stale.length > 0 ? ExitCode.FileProblems : ExitCode.Success;
}
