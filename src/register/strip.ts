import remapping from "@jridgewell/remapping";
import { displayPath, isJavaScript } from "../project/index.js";
import { stripTypeScriptTypes } from "./node.js";
import { compileLikeTsx } from "./tsx.js";

const INLINE_MAP = /\n\/\/# sourceMappingURL=data:application\/json;(?:charset=utf-8;)?base64,(\S+)\s*$/;

/** For a file that no Babel config takes. */
export function stripTypes(code: string, filename: string): string {
  const compiled = compileLikeTsx(code, filename);
  if (compiled !== undefined) return compiled;
  if (isJavaScript(filename)) return code;
  if (stripTypeScriptTypes && !filename.endsWith("x")) return quietly(() => stripWithNode(code, filename));
  throw new Error(
    `Nothing can strip the types of ${displayPath(filename)}. Run "npm install --save-dev tsx", or install @babel/preset-typescript and list it in a Babel config.`,
  );
}

function stripWithNode(code: string, filename: string): string {
  try {
    // Every position stays as it is, and so does the source map.
    return stripTypeScriptTypes!(code);
  } catch (error) {
    // Parameter properties, enums and namespaces need more than blanks.
    if ((error as NodeJS.ErrnoException).code !== "ERR_UNSUPPORTED_TYPESCRIPT_SYNTAX") throw error;
  }
  const transformed = stripTypeScriptTypes!(code, { mode: "transform", sourceMap: true });
  const maps = [transformed, code]
    .flatMap((text) => INLINE_MAP.exec(text)?.[1] ?? [])
    .map((text) => Buffer.from(text, "base64").toString());
  const map = JSON.stringify({ ...remapping(maps, () => null), sources: [filename] });
  return `${transformed.replace(INLINE_MAP, "")}\n//# sourceMappingURL=data:application/json;base64,${Buffer.from(map).toString("base64")}`;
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
