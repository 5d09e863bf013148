#!/usr/bin/env node
import { parseCommand } from "./arguments.js";
import { requireOwn } from "./babel/host.js";
import { CommandError, ExitCode } from "./errors.js";
import { expand } from "./expand.js";
import { HELP } from "./help.js";
import { types } from "./types/index.js";

async function run(args: string[]): Promise<ExitCode> {
  const command = parseCommand(args);
  switch (command.name) {
    case "types":
      return types(command);
    case "expand":
      return expand(command);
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
    // Anything but a CommandError is a bug, and its stack belongs in the bug report.
    console.error(error instanceof CommandError ? `error: ${error.message}` : error);
    process.exitCode = ExitCode.CouldNotRun;
  },
);
