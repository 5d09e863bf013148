import { HELPER_MODES, type HelperMode } from "../emit/helpers.js";
import { expectedOneOf } from "../naming/suggest.js";
import { DECORATORS_SOURCE } from "../read/imports.js";

export interface PluginOptions {
  /** Further specifiers that re-export the decorators. */
  importSources?: string[];
  /** Whether each file gets its own copy of the helpers that it calls, or imports them. */
  helpers?: HelperMode;
  /** `false` leaves JSON Schema out of the output. */
  jsonSchema?: boolean;
}

export function refuseUnknownOptions(options: object, names: string[]): void {
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown === undefined) return;
  throw new Error(`babel-plugin-derive has no option "${unknown}". ${expectedOneOf(unknown, names)}`);
}

export function refuseOtherValue(name: string, value: unknown, valid: readonly unknown[]): void {
  if (valid.includes(value)) return;
  throw new Error(
    `The option "${name}" of babel-plugin-derive cannot be ${JSON.stringify(value)}. ${expectedOneOf(String(value), valid.map(String))}`,
  );
}

/** The specifiers that export our decorators. */
export function decoratorSources(options: PluginOptions): ReadonlySet<string> {
  const { importSources = [] } = options;
  if (!Array.isArray(importSources) || importSources.some((source) => typeof source !== "string")) {
    throw new Error(
      'The option "importSources" of babel-plugin-derive must be an array of strings, such as ["@app/derive"].',
    );
  }
  return new Set([DECORATORS_SOURCE, ...importSources]);
}

export function helperMode({ helpers = "inline" }: PluginOptions): HelperMode {
  refuseOtherValue("helpers", helpers, HELPER_MODES);
  return helpers;
}

export function wantsJsonSchema({ jsonSchema = true }: PluginOptions): boolean {
  refuseOtherValue("jsonSchema", jsonSchema, [true, false]);
  return jsonSchema;
}

/** For the entries that pass the plugin its options, and have `others` of their own. */
export function checkPluginOptions(options: PluginOptions, others: string[]): void {
  refuseUnknownOptions(options, ["importSources", "helpers", "jsonSchema", ...others]);
  decoratorSources(options);
  helperMode(options);
  wantsJsonSchema(options);
}
