import { isFile, isJavaScript, readSource } from "../project/index.js";
import { compileWithBabel } from "./babel.js";
import { declaredFormat, isProjectSource, type Format } from "./sources.js";
import { stripTypes } from "./strip.js";
import { isScript, toCommonJs } from "./to-commonjs.js";
import { IS_TSX_LOADED } from "./tsx.js";

export interface Compiled {
  code: string;
  format: Format;
}

/** The hooks of `import` and of `require` may both ask for one file. */
const cache = new Map<string, { text: string; compiled: Compiled | undefined }>();

/** Babel loads its config through the same hooks. */
let isCompiling = false;

/** Gives nothing for a file that is not ours to compile. */
export function compile(filename: string, needed?: Format): Compiled | undefined {
  if (isCompiling || !isProjectSource(filename) || !isFile(filename)) return undefined;
  const { text } = readSource(filename);
  const known = cache.get(filename);
  if (known?.text === text) return known.compiled;
  isCompiling = true;
  try {
    const compiled = compileText(text, filename, needed);
    cache.set(filename, { text, compiled });
    return compiled;
  } finally {
    isCompiling = false;
  }
}

function compileText(text: string, filename: string, needed: Format | undefined): Compiled | undefined {
  const stage = compileWithBabel(text, filename);
  if (!stage && (IS_TSX_LOADED || isJavaScript(filename))) return undefined;
  const code = !stage || stage.isRaw ? stripTypes(stage?.code ?? text, filename) : stage.code;

  // Where nothing says which, tsx takes a file for CommonJS, and Node.js goes by its syntax.
  const format =
    needed ?? declaredFormat(filename) ?? (IS_TSX_LOADED || isScript(code) ? "commonjs" : "module");
  return { code: format === "module" || isScript(code) ? code : toCommonJs(code, filename), format };
}
