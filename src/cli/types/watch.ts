import { setTimeout as sleep } from "node:timers/promises";
import type { TypesCommand } from "../arguments.js";
import { ExitCode, messageOf } from "../errors.js";
import { FolderWatcher } from "./folder-watcher.js";
import { runPass, type Pass } from "./pass.js";
import { printReport, problemsOf } from "./report.js";

/** Long enough for the several steps of an editor's save to count as one change. */
const SETTLE_MILLISECONDS = 75;

/** Runs a pass after each change, until the process is told to stop. */
export async function watch(command: TypesCommand, firstPass: Pass): Promise<never> {
  // Handling the signals keeps them from landing in the middle of a write.
  for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(ExitCode.Success));

  let pass = firstPass;
  let shownProblems = problemsOf(pass.report).join("\n");
  const watcher = new FolderWatcher();
  watcher.watchOnly(pass.folders);
  console.log("Watching for changes.");

  for (;;) {
    await watcher.changed();
    await sleep(SETTLE_MILLISECONDS);
    watcher.forgetChanges();

    // Only news is printed, since our own writes cause a pass too.
    try {
      pass = await runPass(command, pass);
      const problems = problemsOf(pass.report).join("\n");
      if (pass.report.changes.length > 0 || problems !== shownProblems) printReport(pass.report, false);
      shownProblems = problems;
    } catch (error) {
      // Most likely a config file in the middle of an edit.
      const problem = `error: ${messageOf(error)}`;
      if (problem !== shownProblems) console.error(problem);
      shownProblems = problem;
    }
    watcher.watchOnly(pass.folders);
  }
}
