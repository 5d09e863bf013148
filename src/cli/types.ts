import { nearestTsconfig, runFix, runPass, SetupError, tsconfigAt } from "../project/index.js";
import type { Flags } from "./arguments.js";
import type { ExitCode } from "./exit-code.js";
import { finish } from "./finish.js";

export async function types(paths: string[], flags: Flags): Promise<ExitCode> {
  const { project = [], inline, check, watch, "import-source": importSources = [] } = flags;
  const options = { tsconfigs: locateTsconfigs(project), paths, inline, check, watch, importSources };
  const first = flags.fix ? await runFix(options, console.log) : await runPass(options);
  return finish(first, flags, { run: (previous) => runPass(options, previous) });
}

function locateTsconfigs(projects: string[]): string[] {
  if (projects.length > 0) return projects.map(tsconfigAt);
  const nearest = nearestTsconfig(process.cwd());
  if (nearest) return [nearest];
  throw new SetupError("No tsconfig.json in this folder or above it. Name one with -p.");
}
