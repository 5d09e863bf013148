import { parseArgs } from "node:util";
import { SetupError, messageOf } from "../project/index.js";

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

export type Flags = Arguments["values"];

export function readArguments(args: string[]): Arguments {
  try {
    return parseArgs({ args, options: OPTIONS, allowPositionals: true });
  } catch (error) {
    // Node.js goes on to explain "--", which is hardly ever what was meant.
    throw usageError(messageOf(error).replace(/ To specify a positional argument.*/s, ""));
  }
}

function mistakeInTypes(flags: Flags): string | undefined {
  const [first, second] = (["fix", "check", "watch"] as const).filter((flag) => flags[flag]).slice(-2);
  if (second) return `--${first} and --${second} cannot be combined.`;
  const misplaced = ONLY_OF_EXPAND.find((flag) => flag in flags);
  return misplaced && `--${misplaced} is an option of expand, not of types.`;
}

function mistakeInExpand(flags: Flags, paths: string[]): string | undefined {
  const misplaced = Object.keys(flags).find((flag) => !OPTIONS_OF_EXPAND.includes(flag));
  if (misplaced) return `--${misplaced} is an option of types, not of expand.`;
  if (paths.length !== 1) return "expand takes exactly one file, or one folder and --out-dir.";
  if (flags["out-dir"] === "") return "--out-dir needs a folder.";
  return flags.watch && !flags["out-dir"] ? "expand --watch needs a folder and --out-dir." : undefined;
}

function mistakeIn({ values, positionals: [command, ...paths] }: Arguments): string | undefined {
  if (values["import-source"]?.includes("")) return "--import-source needs a module specifier.";
  if (command === "types") return mistakeInTypes(values);
  if (command === "expand") return mistakeInExpand(values, paths);
  return `${command === undefined ? "No command given" : `Unknown command "${command}"`}: expected types or expand.`;
}

export function refuseMisuse(given: Arguments): void {
  const mistake = mistakeIn(given);
  if (mistake) throw usageError(mistake);
}

function usageError(problem: string): SetupError {
  return new SetupError(`${problem}\nRun "babel-derive --help" for usage.`);
}
