import { checkPluginOptions, refuseOtherValue, type PluginOptions } from "../plugin/options.js";

const TYPES_MODES = ["write", "check", false] as const;

export interface BundlerOptions extends PluginOptions {
  types?: (typeof TYPES_MODES)[number];
  /** The tsconfig, or its folder, from the bundler's root. */
  project?: string;
}

/** A mistake shows when the config loads, not with the first decorated file. */
export function checkOptions(options: BundlerOptions): void {
  checkPluginOptions(options, ["types", "project"]);
  const { types = "write", project = "" } = options;
  refuseOtherValue("types", types, TYPES_MODES);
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
