import { expectedOneOf } from "../naming/suggest.js";
import { DECORATORS_SOURCE } from "../read/imports.js";

export interface PluginOptions {
  /** Further specifiers that re-export the decorators. */
  importSources?: string[];
}

/** The specifiers that export our decorators. */
export function decoratorSources(options: PluginOptions): ReadonlySet<string> {
  const { importSources = [], ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown !== undefined) {
    throw new Error(
      `babel-plugin-derive has no option "${unknown}". ${expectedOneOf(unknown, ["importSources"])}`,
    );
  }
  if (!Array.isArray(importSources) || importSources.some((source) => typeof source !== "string")) {
    throw new Error(
      'The option "importSources" of babel-plugin-derive must be an array of strings, such as ["@app/derive"].',
    );
  }
  return new Set([DECORATORS_SOURCE, ...importSources]);
}
