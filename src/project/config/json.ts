import { babelFor } from "../babel/host.js";
import { isParseError } from "../babel/parse.js";
import { FileError, type Position } from "../errors.js";
import { readSource } from "../storage/source.js";

const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|\/\/.*|\/\*[^]*?\*\/|\s+/g;
const STRING_OR_LAST_COMMA = /("(?:[^"\\]|\\.)*")|, *(?=[}\]])/g;

/** Reads JSON as tsc does: in UTF-8 or UTF-16, with comments and trailing commas, or with nothing in it. */
export function readJsonWithComments(filename: string): unknown {
  const { text } = readSource(filename);
  const json = text.replace(STRING_OR_COMMENT, "$1 ").replace(STRING_OR_LAST_COMMA, "$1");
  try {
    return json.trim() === "" ? {} : JSON.parse(json);
  } catch {
    throw new FileError(filename, "it is not valid JSON.", positionOfMistake(filename, text));
  }
}

/** `JSON.parse` does not always say where. */
function positionOfMistake(filename: string, text: string): Position | undefined {
  try {
    babelFor(filename).loadParser().parseExpression(text);
    return undefined;
  } catch (error) {
    return isParseError(error) ? error.loc : undefined;
  }
}
