import { DECORATORS_SOURCE } from "../../read/imports.js";
import type { Sources } from "../storage/source.js";

/** What a formatter would change in a line that is added. */
export interface Style {
  quote: string;
  semicolon: string;
}

const IMPORT = /^(?:import|export|\})[^"'\r\n]*\bfrom\s*(["'])[^"'\r\n]*\1(;?)/m;

/** That of the file's first import, or else of a file that imports the decorators. */
export function styleOf(text: string, sources: Sources): Style {
  const sample = IMPORT.test(text)
    ? text
    : sources.filenames.map((each) => sources.textOf(each)).find((each) => each.includes(DECORATORS_SOURCE));
  const [, quote = '"', semicolon = ";"] = IMPORT.exec(sample ?? "") ?? [];
  return { quote, semicolon };
}
