import { basename, dirname, join, resolve } from "node:path";
import { createFilesMatcher, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import { displayPath, messageOf, SetupError } from "../errors.js";
import { ancestorsOf, isFile, isFolder } from "../files/paths.js";
import { ConfigReader } from "./config-reader.js";

export interface Project {
  tsconfig: TsConfigResult;
  root: string;
  allowsJs: boolean;
  /** The tsconfig file and those that it extends. */
  configFiles: string[];
  /** Whether `files`, `include` and `exclude` take the path, be there a file or not. */
  includes(path: string): boolean;
}

function tsconfigIn(folder: string): string | undefined {
  return ["tsconfig.json", "jsconfig.json"].map((name) => join(folder, name)).find(isFile);
}

export function nearestTsconfig(folder: string): string | undefined {
  const home = ancestorsOf(folder).find(tsconfigIn);
  return home && tsconfigIn(home);
}

/** Reads a path as tsc's `-p` does: a file, or a folder with a tsconfig.json. */
export function tsconfigAt(path: string): string {
  const filename = isFolder(path) ? (tsconfigIn(path) ?? join(path, "tsconfig.json")) : path;
  if (!isFile(filename)) throw new SetupError(`${displayPath(filename)} does not exist.`);
  return resolve(filename);
}

/** For a folder that has no tsconfig. */
export function defaultProject(root: string): Project {
  const tsconfig = { path: join(root, "tsconfig.json"), config: {} };
  return { tsconfig, root, allowsJs: true, configFiles: [], includes: () => true };
}

export function loadProject(path: string): Project {
  const reader = new ConfigReader();
  try {
    const config = parseTsconfig(path, reader);
    const options = (config.compilerOptions ??= {});
    options.allowJs ??= basename(path) === "jsconfig.json";
    const tsconfig = { path, config };
    const matcher = createFilesMatcher(tsconfig);
    return {
      tsconfig,
      root: dirname(path),
      allowsJs: options.allowJs,
      configFiles: reader.filenames,
      includes: (file) => matcher(file) !== undefined,
    };
  } catch (error) {
    const { failure } = reader;
    throw new SetupError(
      `Cannot read ${failure?.location ?? displayPath(path)}: ${messageOf(failure ?? error)}`,
    );
  }
}
