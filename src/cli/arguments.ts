import { parseArgs } from "node:util";
import { SetupError, messageOf } from "../project/index.js";

export interface TypesCommand {
  name: "types";
  paths: string[];
  projects: string[];
  inline: boolean;
  check: boolean;
  fix: boolean;
  watch: boolean;
  allWarnings: boolean;
  importSources: string[];
}

export interface ExpandCommand {
  name: "expand";
  file: string;
  importSources: string[];
  jsonSchema: boolean;
}

/** `expand --out-dir` */
export interface MirrorCommand {
  name: "mirror";
  folder: string;
  outDir: string;
  watch: boolean;
  importSources: string[];
  jsonSchema: boolean;
}

export type Command = TypesCommand | ExpandCommand | MirrorCommand | { name: "help" } | { name: "version" };

const OPTIONS = {
  project: { type: "string", short: "p", multiple: true },
  inline: { type: "boolean" },
  check: { type: "boolean" },
  fix: { type: "boolean" },
  watch: { type: "boolean", short: "w" },
  "all-warnings": { type: "boolean" },
  "out-dir": { type: "string" },
  "no-json-schema": { type: "boolean" },
  "import-source": { type: "string", multiple: true },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean", short: "v" },
} as const;

const ONLY_OF_EXPAND = ["out-dir", "no-json-schema"];
const OPTIONS_OF_EXPAND = [...ONLY_OF_EXPAND, "watch", "import-source"];

type Arguments = ReturnType<typeof parseArgs<{ options: typeof OPTIONS; allowPositionals: true }>>;

export function parseCommand(args: string[]): Command {
  const { values, positionals } = readArguments(args);
  if (values.help) return { name: "help" };
  if (values.version) return { name: "version" };

  const [name, ...paths] = positionals;
  const {
    project: projects = [],
    inline = false,
    check = false,
    fix = false,
    watch = false,
    "all-warnings": allWarnings = false,
    "out-dir": outDir,
    "import-source": importSources = [],
  } = values;
  if (importSources.includes("")) throw usageError("--import-source needs a module specifier.");

  switch (name) {
    case "types":
      if (check && watch) throw usageError("--check and --watch cannot be combined.");
      if (fix && (check || watch))
        throw usageError(`--fix and --${check ? "check" : "watch"} cannot be combined.`);
      for (const option of ONLY_OF_EXPAND)
        if (option in values) throw usageError(`--${option} is an option of expand, not of types.`);
      return { name, paths, projects, inline, check, fix, watch, allWarnings, importSources };
    case "expand": {
      const misplaced = Object.keys(values).find((option) => !OPTIONS_OF_EXPAND.includes(option));
      if (misplaced) throw usageError(`--${misplaced} is an option of types, not of expand.`);
      const [path] = paths;
      if (path === undefined || paths.length > 1)
        throw usageError("expand takes exactly one file, or one folder and --out-dir.");
      if (outDir === "") throw usageError("--out-dir needs a folder.");
      const jsonSchema = !values["no-json-schema"];
      if (outDir !== undefined)
        return { name: "mirror", folder: path, outDir, watch, importSources, jsonSchema };
      if (watch) throw usageError("expand --watch needs a folder and --out-dir.");
      return { name, file: path, importSources, jsonSchema };
    }
    default: {
      const problem = name === undefined ? "No command given" : `Unknown command "${name}"`;
      throw usageError(`${problem}: expected types or expand.`);
    }
  }
}

function readArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node.js goes on to explain "--", which is hardly ever what was meant.
    throw usageError(messageOf(error).replace(/ To specify a positional argument.*/s, ""));
  }
}

function usageError(problem: string): SetupError {
  return new SetupError(`${problem}\nRun "babel-derive --help" for usage.`);
}
