import { statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { babelFor } from "../babel/host.js";
import { withBabelConfig, type ExpansionOptions } from "../babel/config.js";
import { Projects } from "../config/projects.js";
import { defaultProject, loadProject, nearestTsconfig } from "../config/tsconfig.js";
import { FileError, located } from "../errors.js";
import { isJavaScript, isTypeScriptSource } from "../files/paths.js";
import { createResolver } from "../files/resolve.js";
import { isSidecarName, planSidecarRemoval } from "../storage/sidecar.js";
import { Sources } from "../storage/source.js";
import { Declarer } from "../types/declare.js";
import type { Report } from "../types/report.js";
import { Workspace } from "../types/workspace.js";
import { expandSource } from "./expand-source.js";
import { HELPERS_FILE, helpersFile, helpersIn, helpersSpecifier, importEnding } from "./helpers-file.js";
import type { Wanted } from "./ledger.js";

export interface MirrorOptions extends ExpansionOptions {
  folder: string;
  outDir: string;
}

/** What the mirror of these files should hold, by path in the mirror. */
export async function contentsOf(
  files: string[],
  options: MirrorOptions,
  report: Report,
  previous?: Workspace,
): Promise<{ wanted: Map<string, Wanted>; workspace: Workspace }> {
  const { folder } = options;
  const babel = babelFor(join(folder, "package.json"));
  const tsconfig = nearestTsconfig(folder);
  const project = tsconfig ? loadProject(tsconfig) : defaultProject(folder);
  const scripts = new Set(files.filter((file) => isTypeScriptSource(file) || isJavaScript(file)));
  const { importSources, jsonSchema } = await withBabelConfig(options, babel, folder, [...scripts]);
  const sources = new Sources();
  const workspace = new Workspace(babel, sources, importSources, true, previous);
  const resolve = createResolver(project, scripts);
  const declarer = new Declarer({ project, sources: [...scripts], resolve }, workspace, new Projects());
  const isNameFree = !files.some((file) => file.startsWith(join(folder, HELPERS_FILE.replace(/ts$/, ""))));
  const texts = [...scripts].map((file) => sources.textOf(file));
  const ending = isNameFree ? importEnding(folder, texts, project) : undefined;
  const helpers = new Set<string>();

  function bytesOf(filename: string): Buffer | undefined {
    const file = scripts.has(filename) ? workspace.load(filename) : undefined;
    if (file instanceof FileError) throw file;
    if (!file?.mentionsDecorators) return sources.read(filename).bytes;
    const misuses = located(filename, file.analysis!.misuses);
    if (misuses.length > 0) return void report.errors.push(...misuses);

    const declared = isJavaScript(filename) ? undefined : declarer.declare(file, "inline");
    if (declared) report.warn(located(filename, [...declared.errors, ...declared.warnings]));
    // The helpers file is a `.ts` file, which an `.mts`, `.cts` or JavaScript file may be unable to import.
    const runtime =
      ending !== undefined && /\.tsx?$/.test(filename)
        ? { specifier: helpersSpecifier(folder, filename, ending), isUntyped: true }
        : undefined;
    const expanded = expandSource(file, declared?.text ?? "", {
      plugin: { importSources, jsonSchema, helpers: runtime ? "import" : "inline" },
      runtime,
    });
    for (const name of expanded.helpers) helpers.add(name);
    return Buffer.from(expanded.code);
  }

  const wanted = new Map<string, Wanted>();
  for (const filename of files) {
    const name = relative(folder, filename).replaceAll(sep, "/");
    try {
      // Each expanded file has its declarations in it.
      if (isSidecarName(filename) && planSidecarRemoval(filename).length > 0) continue;
      wanted.set(name, { bytes: bytesOf(filename), mode: statSync(filename).mode | 0o200 });
    } catch (error) {
      report.errors.push(FileError.from(error, filename));
      wanted.set(name, {});
    }
  }
  // A file with an error keeps its old expansion, which may call helpers that no other does.
  if (report.errors.length > 0 && isNameFree)
    for (const name of helpersIn(join(options.outDir, HELPERS_FILE))) helpers.add(name);
  if (helpers.size > 0) wanted.set(HELPERS_FILE, { bytes: Buffer.from(helpersFile(babel, helpers)) });
  declarer.checkJson([...scripts], report);
  return { wanted, workspace };
}
