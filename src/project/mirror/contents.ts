import { statSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { analysisOf, checkLinks, type Diagnostic } from "../../declarations/index.js";
import { findBabel } from "../babel/host.js";
import { loadImportSources } from "../babel/import-sources.js";
import { Projects } from "../config/projects.js";
import { defaultProject, loadProject, nearestTsconfig } from "../config/tsconfig.js";
import { FileError, located } from "../errors.js";
import { isJavaScript, isTypeScriptSource } from "../files/paths.js";
import { createResolver } from "../files/resolve.js";
import { isSidecarName, planSidecarRemoval } from "../storage/sidecar.js";
import { Sources } from "../storage/source.js";
import { createDeclarer, hierarchyOf } from "../types/declare.js";
import { sightOf } from "../types/outlook.js";
import { Workspace } from "../types/workspace.js";
import { expandSource } from "./expand-source.js";
import { HELPERS_FILE, helpersFile, helpersIn, helpersSpecifier, importEnding } from "./helpers-file.js";
import type { Wanted } from "./ledger.js";

export interface MirrorOptions {
  folder: string;
  outDir: string;
  /** Besides those of the Babel config. */
  importSources: string[];
  /** False leaves it out, whatever the Babel config says. */
  jsonSchema: boolean;
}

export interface Contents {
  /** By path in the mirror. */
  wanted: Map<string, Wanted>;
  errors: FileError[];
  warnings: string[];
  workspace: Workspace;
}

/** What the mirror of these files should hold. */
export async function contentsOf(
  files: string[],
  options: MirrorOptions,
  previous?: Workspace,
): Promise<Contents> {
  const { folder } = options;
  const babel = findBabel(folder);
  const tsconfig = nearestTsconfig(folder);
  const project = tsconfig ? loadProject(babel, tsconfig) : defaultProject(folder);
  const scripts = new Set(files.filter((file) => isTypeScriptSource(file) || isJavaScript(file)));
  const configured = await loadImportSources(babel, folder, [...scripts]);
  const importSources = [...configured.importSources, ...options.importSources];
  const jsonSchema = configured.jsonSchema && options.jsonSchema;
  const sources = new Sources();
  const workspace = new Workspace(babel, sources, { importSources, isKept: true }, previous);
  const coverage = { project, sources: [...scripts], resolve: createResolver(project, scripts) };
  const hierarchy = hierarchyOf(coverage, workspace);
  const declare = createDeclarer(coverage, workspace, hierarchy);
  const isNameFree = !files.some((file) => file.startsWith(join(folder, HELPERS_FILE.replace(/ts$/, ""))));
  const ending = isNameFree
    ? importEnding(
        folder,
        [...scripts].map((file) => sources.textOf(file)),
        project,
      )
    : undefined;
  const contents: Contents = { wanted: new Map(), errors: [], warnings: [], workspace };
  const helpers = new Set<string>();

  function warn(filename: string, diagnostics: Diagnostic[]): void {
    for (const { location, message } of located(filename, diagnostics))
      contents.warnings.push(`${location}: ${message}`);
  }

  function bytesOf(filename: string): Buffer | undefined {
    const file = scripts.has(filename) ? workspace.load(filename) : undefined;
    if (file instanceof FileError) throw file;
    if (!file?.mentionsDecorators) return sources.read(filename).bytes;
    const misuses = located(filename, file.analysis!.diagnostics);
    if (misuses.length > 0) return void contents.errors.push(...misuses);

    const declared = isJavaScript(filename) ? undefined : declare(file, "inline");
    if (declared) warn(filename, [...declared.diagnostics, ...declared.warnings]);
    // A file of another kind may be of another module format.
    const runtime =
      ending !== undefined && /\.tsx?$/.test(filename)
        ? { specifier: helpersSpecifier(folder, filename, ending), isUntyped: true }
        : undefined;
    const expanded = expandSource(babel, file, declared?.text ?? "", {
      plugin: { importSources, jsonSchema, helpers: runtime ? "import" : "inline" },
      runtime,
    });
    for (const name of expanded.helpers) helpers.add(name);
    return Buffer.from(expanded.code);
  }

  for (const filename of files) {
    const wanted: Wanted = {};
    try {
      // Each expanded file has its declarations in it.
      if (isSidecarName(filename) && planSidecarRemoval(filename).length > 0) continue;
      Object.assign(wanted, { bytes: bytesOf(filename), mode: statSync(filename).mode | 0o200 });
    } catch (error) {
      contents.errors.push(FileError.from(error, filename));
    }
    contents.wanted.set(relative(folder, filename).replaceAll(sep, "/"), wanted);
  }
  // A file with an error keeps its old expansion, which may call helpers that no other does.
  if (contents.errors.length > 0 && isNameFree)
    for (const name of helpersIn(join(options.outDir, HELPERS_FILE))) helpers.add(name);

  // No compiler would say that a type of another file has no reader.
  const sight = sightOf(coverage, hierarchy, workspace, new Projects(babel));
  const withJson = coverage.sources.filter((each) => workspace.isDecoratedAndMatches(each, /\bJson\b/));
  const opened = withJson.flatMap((each) => workspace.modelOf(each) ?? []);
  for (const { file, errors, warnings } of checkLinks(sight, opened)) {
    const { filename } = analysisOf(file);
    warn(filename, isJavaScript(filename) ? [...errors, ...warnings] : warnings);
    if (!isJavaScript(filename)) contents.errors.push(...located(filename, errors));
  }
  if (helpers.size > 0)
    contents.wanted.set(HELPERS_FILE, { bytes: Buffer.from(helpersFile(babel, helpers)) });
  return contents;
}
