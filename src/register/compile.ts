import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { declaredFormat, isFile, isJavaScript, readSource, type Format } from "../project/index.js";
import { compileWithBabel, configFor } from "./babel.js";
import { HAND_OVER } from "./node.js";
import { isProjectSource } from "./sources.js";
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

const HAS_IMPORT = /\bimport\s[^;]*?\bfrom\s*["']/;

/** The files that the `load` hook has compiled. */
const loaded = new Set<string>();

export function isOurs(filename: string): boolean {
  return !isCompiling && isProjectSource(filename) && isFile(filename);
}

/** Gives nothing for a file that is not ours to compile. */
export function compileFile(filename: string): Compiled | undefined {
  const compiled = isOurs(filename) ? compile(readSource(filename).text, filename) : undefined;
  if (compiled) loaded.add(filename);
  return compiled;
}

/** Whether another hook has already turned the import of the decorators into `require`, which the plugin refuses. */
function isTooLate(filename: string, text: string, code: string): boolean {
  if (!HAS_IMPORT.test(text) || HAS_IMPORT.test(code)) return false;
  return decoratorImportPattern(guarded(() => configFor(filename)).plugin.importSources).test(text);
}

/** `code` is what the other hooks have made of the file. tsx's work is done again, from the source. */
export function compileRequired(filename: string, code: string, needed?: Format): Compiled | undefined {
  if (!isOurs(filename)) return undefined;
  const { text } = readSource(filename);
  if (IS_TSX_LOADED) return compile(text, filename, needed);
  if (code.startsWith(HAND_OVER)) return { code: code.slice(HAND_OVER.length), format: "commonjs" };
  if (loaded.has(filename) && code !== text) return undefined;
  return compile(isTooLate(filename, text, code) ? text : code.replace(/^\uFEFF/, ""), filename, needed);
}

export function guarded<T>(work: () => T): T {
  isCompiling = true;
  try {
    return work();
  } finally {
    isCompiling = false;
  }
}

function compile(text: string, filename: string, needed?: Format): Compiled | undefined {
  const known = cache.get(filename);
  if (known?.text === text) return known.compiled;
  const compiled = guarded(() => compileText(text, filename, needed));
  cache.set(filename, { text, compiled });
  return compiled;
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
