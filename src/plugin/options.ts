import { HELPER_MODES } from "../emit/helpers.js";
import { expectedOneOf } from "../naming/suggest.js";
import type { PluginOptions } from "./public.js";

export type { PluginOptions };

export function refuseOtherValue(name: string, value: unknown, valid: readonly unknown[]): void {
  if (valid.includes(value)) return;
  throw new Error(
    `The option "${name}" of babel-plugin-derive cannot be ${JSON.stringify(value)}. ${expectedOneOf(String(value), valid.map(String))}`,
  );
}

/** Refuses any mistake, and fills in the defaults. An entry that passes the options on has `others` of its own. */
export function checkPluginOptions(options: PluginOptions, others: string[] = []): Required<PluginOptions> {
  const names = ["importSources", "helpers", "jsonSchema", ...others];
  const unknown = Object.keys(options).find((name) => !names.includes(name));
  if (unknown !== undefined)
    throw new Error(`babel-plugin-derive has no option "${unknown}". ${expectedOneOf(unknown, names)}`);

  const { importSources = [], helpers = "inline", jsonSchema = true } = options;
  if (!Array.isArray(importSources) || importSources.some((source) => typeof source !== "string")) {
    throw new Error(
      'The option "importSources" of babel-plugin-derive must be an array of strings, such as ["@app/derive"].',
    );
  }
  refuseOtherValue("helpers", helpers, HELPER_MODES);
  refuseOtherValue("jsonSchema", jsonSchema, [true, false]);
  return { importSources, helpers, jsonSchema };
}
