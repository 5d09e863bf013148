import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { ConfigItem, TransformOptions } from "@babel/core";
import { SetupError, messageOf } from "../errors.js";
import { ancestorsOf, isFile } from "../files/paths.js";
import { listFolder } from "../files/scan.js";
import { loadPlugin, type Babel } from "./host.js";

export interface ConfiguredSources {
  importSources: string[];
  /** The files whose change may change the answer. */
  configFiles: string[];
}

const CONFIG_NAME = /^(?:babel\.config\.\w+|\.babelrc(?:\.\w+)?|package\.json)$/;
const JSON_NAME = /\.(?:json|babelrc)$/;
const PLUGIN_NAME = /^(?:derive|(?:module:)?babel-plugin-derive)$/;

/** Every `importSources` entry that the user's Babel config gives the plugin for any of the files. */
export async function loadImportSources(
  babel: Babel,
  root: string,
  filenames: string[],
): Promise<ConfiguredSources> {
  const configFiles = findConfigFiles([root, ...filenames.map((filename) => dirname(filename))]);
  if (!configFiles.some(maySetImportSources)) return { importSources: [], configFiles };

  const importSources = new Set<string>();
  for (const filename of oneOfEachKind(filenames)) {
    for (const plugin of await loadPlugins(babel, root, filename)) {
      for (const specifier of importSourcesOf(plugin)) importSources.add(specifier);
    }
  }
  return { importSources: [...importSources], configFiles };
}

function findConfigFiles(folders: string[]): string[] {
  const searched = new Set([...new Set(folders)].flatMap(ancestorsOf));
  return [...searched]
    .flatMap((folder) =>
      listFolder(folder)
        .filter(({ name }) => CONFIG_NAME.test(name))
        .map(({ name }) => join(folder, name)),
    )
    .filter(isFile);
}

/** Loading a config loads Babel and every preset it names, which can take longer than all the rest. */
function maySetImportSources(configFile: string): boolean {
  if (!JSON_NAME.test(configFile)) return true;
  const text = readFileSync(configFile, "utf8");
  if (basename(configFile) === "package.json" && !text.includes('"babel"')) return false;
  return /importSources|extends/.test(text);
}

/** `overrides` tell files apart by folder or by suffix (`.tsx`, `.model.ts`), so one file answers for its like. */
function oneOfEachKind(filenames: string[]): Iterable<string> {
  const kindOf = (filename: string): string =>
    join(dirname(filename), basename(filename).replace(/^[^.]*/, "*"));
  return new Map(filenames.map((filename) => [kindOf(filename), filename])).values();
}

/** Finds a file's config wherever a tool is started, in a package of a monorepo too. */
export function configLookup(filename: string, cwd: string): TransformOptions {
  return { filename, cwd, rootMode: "upward-optional", babelrcRoots: true };
}

async function loadPlugins(babel: Babel, root: string, filename: string): Promise<ConfigItem[]> {
  try {
    const config = await babel.loadCore().loadPartialConfigAsync({
      ...configLookup(filename, root),
      browserslistConfigFile: false,
      showIgnoredFiles: true,
    } as object);
    return (config?.options.plugins ?? []) as ConfigItem[];
  } catch (error) {
    // Going on without the option would take the declarations of its users for stale.
    throw new SetupError(`Cannot load the Babel config: ${messageOf(error)}`);
  }
}

function importSourcesOf(plugin: ConfigItem): string[] {
  const { importSources } = (plugin.options || {}) as { importSources?: unknown };
  if (importSources === undefined || !isDerivePlugin(plugin)) return [];
  if (Array.isArray(importSources) && importSources.every((entry) => typeof entry === "string"))
    return importSources;
  throw new SetupError("In the Babel config, the plugin's importSources must be an array of strings.");
}

/** Other plugins have an option of the same name. */
function isDerivePlugin({ file, value }: ConfigItem): boolean {
  return PLUGIN_NAME.test(file?.request ?? "") || value === loadPlugin();
}
