import { HELPER_MODES, type HelperMode } from "../emit/helpers.js";
import { expectedOneOf } from "../naming/suggest.js";
import { DECORATORS_SOURCE } from "../read/imports.js";

export interface PluginOptions {
  /** Further specifiers that re-export the decorators. */
  importSources?: string[];
  /** Whether each file gets its own copy of the helpers that it calls, or imports them. */
  helpers?: HelperMode;
}

const OPTION_NAMES = ["importSources", "helpers"];

/** The specifiers that export our decorators. */
export function decoratorSources(options: PluginOptions): ReadonlySet<string> {
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown !== undefined) {
    throw new Error(
      `babel-plugin-derive has no option "${unknown}". ${expectedOneOf(unknown, OPTION_NAMES)}`,
    );
  }
  const { importSources = [] } = options;
  if (!Array.isArray(importSources) || importSources.some((source) => typeof source !== "string")) {
    throw new Error(
      'The option "importSources" of babel-plugin-derive must be an array of strings, such as ["@app/derive"].',
    );
  }
  return new Set([DECORATORS_SOURCE, ...importSources]);
}

export function helperMode({ helpers = "inline" }: PluginOptions): HelperMode {
  if (HELPER_MODES.includes(helpers)) return helpers;
  throw new Error(
    `The option "helpers" of babel-plugin-derive cannot be ${JSON.stringify(helpers)}. ${expectedOneOf(String(helpers), HELPER_MODES)}`,
  );
}
