#!/usr/bin/env node
import { requireOwn, SetupError } from "../project/index.js";
import { readArguments, refuseMisuse } from "./arguments.js";
import { ExitCode } from "./exit-code.js";
import { expand } from "./expand.js";
import { HELP } from "./help.js";
import { types } from "./types.js";

async function run(args: string[]): Promise<ExitCode> {
  const given = readArguments(args);
  const flags = given.values;
  if (flags.help || flags.version) {
    console.log(flags.help ? HELP : requireOwn("../package.json").version);
    return ExitCode.Success;
  }
  refuseMisuse(given);
  const [command, ...paths] = given.positionals;
  return command === "types" ? types(paths, flags) : expand(paths[0]!, flags);
}

run(process.argv.slice(2)).then(
  (exitCode) => {
    process.exitCode = exitCode;
  },
  (error: unknown) => {
    // Anything but a SetupError is a bug, and its stack belongs in the bug report.
    console.error(error instanceof SetupError ? `error: ${error.message}` : error);
    process.exitCode = ExitCode.CouldNotRun;
  },
);
