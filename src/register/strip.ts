import remapping from "@jridgewell/remapping";
import { inlineMapOf, withInlineMap } from "../plugin/inline-map.js";
import { displayPath, isJavaScript } from "../project/index.js";
import { stripTypeScriptTypes } from "./node.js";
import { lowerParameterProperties } from "./parameter-properties.js";
import { compileLikeTsx } from "./tsx.js";

const INSTALL =
  'Run "npm install --save-dev tsx", or install @babel/preset-typescript and list it in a Babel config.';

/** For a file that no Babel config takes. */
export function stripTypes(code: string, filename: string): string {
  const compiled = compileLikeTsx(code, filename);
  if (compiled !== undefined) return compiled;
  if (isJavaScript(filename)) return code;
  if (stripTypeScriptTypes && !filename.endsWith("x")) return quietly(() => stripWithNode(code, filename));
  throw new Error(`Nothing can strip the types of ${displayPath(filename)}. ${INSTALL}`);
}

function hasCode(error: unknown, code: string): boolean {
  return (error as NodeJS.ErrnoException).code === code;
}

/** Every position stays as it is, and so does the source map. Nothing for syntax that needs more than blanks. */
function blanked(code: string): string | undefined {
  try {
    return stripTypeScriptTypes!(code);
  } catch (error) {
    if (hasCode(error, "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX")) return undefined;
    throw error;
  }
}

/** Nothing from Node.js 26 on, which has no such mode. */
function transformed(code: string, filename: string): string | undefined {
  try {
    const result = stripTypeScriptTypes!(code, { mode: "transform", sourceMap: true });
    const maps = [result, code].flatMap((text) => inlineMapOf(text) ?? []);
    return withInlineMap(result, { ...remapping(maps, () => null), sources: [filename] });
  } catch (error) {
    if (hasCode(error, "ERR_INVALID_ARG_VALUE")) return undefined;
    throw error;
  }
}

function stripWithNode(code: string, filename: string): string {
  const stripped =
    blanked(code) ?? transformed(code, filename) ?? blanked(lowerParameterProperties(code, filename));
  if (stripped !== undefined) return stripped;
  throw new Error(
    `${displayPath(filename)} has an enum, a namespace or other TypeScript that Node.js ${process.versions.node} cannot compile. ${INSTALL}`,
  );
}

/** Node.js warns that the function is experimental, which it does not when it strips a file by itself. */
function quietly(work: () => string): string {
  const { emitWarning } = process;
  process.emitWarning = () => {};
  try {
    return work();
  } finally {
    process.emitWarning = emitWarning;
  }
}
