import { checkPluginOptions, refuseOtherValue, type PluginOptions } from "../plugin/options.js";
import type { Options as BundlerOptions } from "./public.js";

export type { BundlerOptions };

/** A mistake shows when the config loads, not with the first decorated file. */
export function checkOptions(options: BundlerOptions): void {
  checkPluginOptions(options, ["types", "project"]);
  const { types = "write", project = "" } = options;
  refuseOtherValue("types", types, ["write", "check", false]);
  if (typeof project !== "string") {
    throw new Error(
      'The option "project" of babel-plugin-derive must be a path, such as "tsconfig.app.json".',
    );
  }
}

export function pluginOptionsOf(options: BundlerOptions): PluginOptions {
  return Object.fromEntries(
    Object.entries(options).filter(([name]) => name !== "types" && name !== "project"),
  );
}
