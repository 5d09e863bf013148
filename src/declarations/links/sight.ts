import type * as t from "@babel/types";
import type { ClassModel, FileModel } from "../../read/model.js";
import type { Found, ImportFile } from "../trace.js";

/** What a file's surroundings say of it. */
export interface FileFacts {
  /** Its path, as messages give it. */
  label: string;
  /** It is a `.d.ts` file, so the code that runs is out of sight. */
  isAmbient: boolean;
  /** Its package depends on the plugin, or is the project's own. */
  usesPlugin: boolean;
  /** Its package says `"type": "module"`, so it does not load if it imports a name that has no value. */
  isEsModule: boolean;
  isolatesDeclarations: boolean;
  /** Imports stay even where no code uses them. */
  keepsImports: boolean;
  /** What kind of file it is, if `--fix` must not edit it. */
  lock: string | undefined;
}

/** What the checks see beyond one file. */
export interface Sight {
  /** Also enters packages and `.d.ts` files. */
  imported: ImportFile;
  /** Only what is compiled from source. */
  importedSource(from: FileModel, source: string): FileModel | undefined;
  factsOf(file: FileModel): FileFacts;
  /** The decorated ones, at any depth. */
  subclassesOf(model: ClassModel): ClassModel[];
  /** The sources of the project that have this text. */
  sourcesWith(pattern: RegExp): FileModel[];
  /** False if the file is in no cycle of imports, which is told without parsing. */
  mayImportItself(file: FileModel): boolean;
}

export function positionOf(sight: Sight, file: FileModel, node: t.Node): string {
  const { line, column } = node.loc!.start;
  return `${sight.factsOf(file).label}:${line}:${column + 1}`;
}

/** `Address (src/address.ts:1:18)` */
export function mention(sight: Sight, { file, name, declaration: { node } }: Found): string {
  return `${name} (${positionOf(sight, file, ("id" in node && node.id) || node)})`;
}

/** A name as a whole word of a regular expression. */
export function word(name: string): string {
  return `(?<![\\w$])${name.replaceAll("$", "\\$")}(?![\\w$])`;
}

export function quoted(names: string[]): string {
  const shown = names.slice(0, 5).map((name) => `"${name}"`);
  return shown.join(", ") + (names.length > shown.length ? ` and ${names.length - shown.length} more` : "");
}
