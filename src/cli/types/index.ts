import type { TypesCommand } from "../arguments.js";
import type { ExitCode } from "../errors.js";
import { runPass } from "./pass.js";
import { exitCodeOf, printReport } from "./report.js";
import { watch } from "./watch.js";

export async function types(command: TypesCommand): Promise<ExitCode> {
  const pass = await runPass(command);
  printReport(pass.report, command.check);
  return command.watch ? watch(command, pass) : exitCodeOf(pass.report, command.check);
}
