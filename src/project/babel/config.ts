import { readFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { ConfigItem, TransformOptions } from "@babel/core";
import { SetupError, messageOf } from "../errors.js";
import { ancestorsOf, isFile } from "../files/paths.js";
import { listFolder } from "../files/scan.js";
import { loadPlugin, type Babel } from "./host.js";

/** The plugin's options that the command line has too. */
export interface ExpansionOptions {
  importSources: string[];
  jsonSchema?: boolean;
}

type GivenOptions = Record<string, unknown>;

const CONFIG_NAME = /^(?:babel\.config\.\w+|\.babelrc(?:\.\w+)?|package\.json)$/;
const JSON_NAME = /\.(?:json|babelrc)$/;
const PLUGIN_NAME = /^(?:derive|(?:module:)?babel-plugin-derive)$/;

/**
 * Adds what the user's Babel config gives the plugin: the `importSources` of any of the files, and `jsonSchema: false`
 * if it says that wherever it lists the plugin. A change to one of the `configFiles` may change the answer.
 */
export async function withBabelConfig(
  options: ExpansionOptions,
  babel: Babel,
  root: string,
  filenames: string[],
): Promise<Required<ExpansionOptions> & { configFiles: string[] }> {
  const configFiles = findConfigFiles([root, ...filenames.map((filename) => dirname(filename))]);
  const plugins: ConfigItem[] = [];
  if (configFiles.some(maySetOptions))
    for (const filename of oneOfEachKind(filenames))
      plugins.push(...(await loadPlugins(babel, root, filename)));

  const given = plugins.filter(isDerivePlugin).map((each) => (each.options || {}) as GivenOptions);
  const wantsSchemas = given.length === 0 || given.some(({ jsonSchema }) => jsonSchema !== false);
  return {
    importSources: [...new Set([...given.flatMap(importSourcesOf), ...options.importSources])],
    jsonSchema: wantsSchemas && options.jsonSchema !== false,
    configFiles,
  };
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
function maySetOptions(configFile: string): boolean {
  if (!JSON_NAME.test(configFile)) return true;
  const text = readFileSync(configFile, "utf8");
  if (basename(configFile) === "package.json" && !text.includes('"babel"')) return false;
  return /importSources|jsonSchema|extends/.test(text);
}

/** `overrides` tell files apart by folder or by suffix (`.tsx`, `.model.ts`), so one file of each is enough. */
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
    // Without `importSources`, the files that rely on it would look undecorated, and lose their declarations.
    throw new SetupError(`Cannot load the Babel config: ${messageOf(error)}`);
  }
}

function importSourcesOf({ importSources = [] }: GivenOptions): string[] {
  if (Array.isArray(importSources) && importSources.every((entry) => typeof entry === "string"))
    return importSources;
  throw new SetupError("In the Babel config, the plugin's importSources must be an array of strings.");
}

/** Other plugins have an option of the same name. */
function isDerivePlugin({ file, value }: ConfigItem): boolean {
  return PLUGIN_NAME.test(file?.request ?? "") || value === loadPlugin();
}
