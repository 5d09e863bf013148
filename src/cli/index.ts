#!/usr/bin/env node
import { requireOwn, SetupError } from "../project/index.js";
import { parseCommand } from "./arguments.js";
import { ExitCode } from "./exit-code.js";
import { expand } from "./expand.js";
import { HELP } from "./help.js";
import { mirror } from "./mirror.js";
import { types } from "./types.js";

async function run(args: string[]): Promise<ExitCode> {
  const command = parseCommand(args);
  switch (command.name) {
    case "types":
      return types(command);
    case "expand":
      return expand(command);
    case "mirror":
      return mirror(command);
    case "help":
      console.log(HELP);
      return ExitCode.Success;
    case "version":
      console.log(requireOwn("../package.json").version);
      return ExitCode.Success;
  }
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
