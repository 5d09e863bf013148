import { readFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createFilesMatcher, findTsconfig, parseTsconfig, type TsConfigResult } from "get-tsconfig";
import type { Babel } from "../babel/host.js";
import { isParseError } from "../babel/parse.js";
import { CommandError, displayPath, FileError, messageOf } from "../errors.js";
import { isFile, isFolder } from "./paths.js";

export interface Project {
  tsconfig: TsConfigResult;
  root: string;
  /** The tsconfig file and those that it extends. */
  configFiles: string[];
  /** Whether `files`, `include` and `exclude` take the path, be there a file or not. */
  includes(path: string): boolean;
}

/** Reads `-p` as tsc does: a file, a folder with a tsconfig.json, or else the nearest one upwards. */
export function locateTsconfig(option: string | undefined): string {
  if (option === undefined) {
    const nearest = findTsconfig();
    if (nearest) return resolve(nearest);
    throw new CommandError("No tsconfig.json in this folder or above it. Name one with -p.");
  }
  const path = isFolder(option) ? join(option, "tsconfig.json") : option;
  if (!isFile(path)) throw new CommandError(`${path} does not exist.`);
  return resolve(path);
}

export function loadProject(babel: Babel, path: string): Project {
  const reads = new Map<string, string>();
  try {
    const tsconfig = { path, config: parseTsconfig(path, reads) };
    const configFiles = filesRead(reads);
    for (const configFile of configFiles) checkSyntax(babel, configFile);
    const matcher = createFilesMatcher(tsconfig);
    return { tsconfig, root: dirname(path), configFiles, includes: (file) => matcher(file) !== undefined };
  } catch (error) {
    const location = error instanceof FileError ? error.location : displayPath(path);
    throw new CommandError(`Cannot read ${location}: ${messageOf(error)}`);
  }
}

/** get-tsconfig tells which files `extends` led to only through the keys of its cache. */
function filesRead(cache: Map<string, string>): string[] {
  return [...cache.keys()]
    .flatMap((key) => /^readFileSync:(.+):utf8$/.exec(key)?.[1] ?? [])
    .map((path) => resolve(path));
}

/** get-tsconfig skips what it cannot parse, and a lost `exclude` would have us write to the wrong files. */
function checkSyntax(babel: Babel, filename: string): void {
  try {
    // The brackets admit a file with nothing but comments, as tsc does.
    babel.parser.parseExpression(`[\n${readFileSync(filename, "utf8")}\n]`);
  } catch (error) {
    if (!isParseError(error)) throw error;
    const { line, column } = error.loc;
    throw new FileError(filename, "it is not valid JSON.", { line: line - 1, column });
  }
}

/** A solution-style tsconfig has no files of its own, so there would be nothing to do, in silence. */
export function refuseSolution({ tsconfig, root }: Project): void {
  const commands = (tsconfig.config.references ?? []).map(
    (reference) => `\n  babel-derive types -p ${displayPath(resolve(root, reference.path))}`,
  );
  if (commands.length === 0) return;
  throw new CommandError(
    `${displayPath(tsconfig.path)} has no source files, only references. Run the command for each project:${commands.join("")}`,
  );
}
