import { BASE_STATE } from "./base-state.js";
import { BUILDER_LAYOUT } from "./builder-layout.js";
import { BUILDER } from "./builder.js";
import { COMPONENTS } from "./components.js";
import { COPY } from "./copy.js";
import { EQUALITY } from "./equality.js";
import { HASH } from "./hash.js";
import { LAYOUT } from "./layout.js";
import { SUBFORM } from "./subform.js";
import { TEXT } from "./text.js";

/**
 * Each helper is one top-level statement that starts in the first column. They use no syntax that preset-env
 * would need a helper of its own for.
 */
const SOURCES = [
  EQUALITY,
  HASH,
  TEXT,
  LAYOUT,
  BASE_STATE,
  COPY,
  BUILDER,
  SUBFORM,
  BUILDER_LAYOUT,
  COMPONENTS,
];

let byName: Map<string, string> | undefined;

/** The source of the helper that generated code calls `$$name`. */
export function helperSource(name: string): string | undefined {
  byName ??= new Map(
    SOURCES.flatMap((source) => source.trim().split(/\n(?=[a-z])/)).map((statement) => [
      /\$\$\w+/.exec(statement)![0],
      statement,
    ]),
  );
  return byName.get(name);
}
