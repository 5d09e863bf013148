import { DECORATORS_SOURCE } from "../../read/imports.js";
import type { Sources } from "../storage/source.js";

/** What an added line must match, so that a formatter leaves it alone. */
export interface Style {
  quote: string;
  semicolon: string;
}

const IMPORT = /^(?:import|export|\})[^"'\r\n]*\bfrom\s*(["'])[^"'\r\n]*\1(;?)/m;

/** The style of the file's first import, or else of another file that imports the decorators. */
export function styleOf(text: string, sources: Sources): Style {
  const sample = IMPORT.test(text)
    ? text
    : sources.filenames.map((each) => sources.textOf(each)).find((each) => each.includes(DECORATORS_SOURCE));
  const [, quote = '"', semicolon = ";"] = IMPORT.exec(sample ?? "") ?? [];
  return { quote, semicolon };
}
