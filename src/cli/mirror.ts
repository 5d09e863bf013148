import { resolve } from "node:path";
import { Mirror, type MirrorReport } from "../project/index.js";
import type { MirrorCommand } from "./arguments.js";
import { ExitCode } from "./exit-code.js";

function printReport({ problems, summary }: MirrorReport): void {
  for (const line of problems) console.error(line);
  console.log(summary);
}

export async function mirror({ folder, outDir, watch, ...plugin }: MirrorCommand): Promise<ExitCode> {
  const mirrored = new Mirror({ folder: resolve(folder), outDir: resolve(outDir), ...plugin });
  const report = await mirrored.update();
  printReport(report);
  if (watch) {
    // Handling the signals keeps them from landing in the middle of a write.
    for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => process.exit(ExitCode.Success));
    console.log("Watching for changes.");
    await mirrored.watch(printReport, (message) => console.error(`error: ${message}`));
  }
  return report.hasErrors ? ExitCode.FileProblems : ExitCode.Success;
}
