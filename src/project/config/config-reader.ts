import { resolve } from "node:path";
import { isRecord } from "../../runtime/json/values.js";
import { FileError } from "../errors.js";
import { readJsonWithComments } from "./json.js";

const READ_KEY = /^readFileSync:(.+):utf8$/;

function isListOf(isItem: (item: unknown) => boolean): (value: unknown) => boolean {
  return (value) => Array.isArray(value) && value.every(isItem);
}

const STRINGS = { test: isListOf((item) => typeof item === "string"), wanted: "a list of strings" };

const SHAPES = {
  files: STRINGS,
  include: STRINGS,
  exclude: STRINGS,
  compilerOptions: { test: isRecord, wanted: "an object" },
  references: {
    test: isListOf((item) => isRecord(item) && typeof item.path === "string"),
    wanted: 'a list like [{ "path": "./app" }]',
  },
};

function withSlashes(config: object): object {
  return JSON.parse(JSON.stringify(config), (_key, value: unknown) =>
    typeof value === "string" ? value.replaceAll("\\", "/") : value,
  );
}

/**
 * get-tsconfig asks its cache before it reads a file, so posing as that cache lets us read the files for it. By itself
 * it knows no UTF-16 and no `null`, and it skips what it cannot parse: a lost `exclude` would have us write to the
 * wrong files.
 */
export class ConfigReader extends Map<string, string> {
  /** The tsconfig file and those that `extends` led to. */
  readonly filenames: string[] = [];
  /** get-tsconfig puts an error of its own in the place of ours. */
  failure: FileError | undefined;

  override get(key: string): string | undefined {
    const path = READ_KEY.exec(key)?.[1];
    if (path === undefined) return super.get(key);
    const filename = resolve(path);
    this.filenames.push(filename);
    try {
      return JSON.stringify(this.#read(filename));
    } catch (error) {
      throw (this.failure = FileError.from(error, filename));
    }
  }

  #read(filename: string): object {
    const json = readJsonWithComments(filename);
    if (!isRecord(json)) throw new FileError(filename, "it must hold an object.");
    if (filename.endsWith("package.json")) return json;
    // To tsc, a key that is null is not there.
    const config = Object.fromEntries(Object.entries(json).filter(([, value]) => value !== null));
    for (const [key, { test, wanted }] of Object.entries(SHAPES)) {
      if (key in config && !test(config[key])) throw new FileError(filename, `"${key}" must be ${wanted}.`);
    }
    // tsc takes a backslash for a slash, on every system.
    return withSlashes(config);
  }
}
