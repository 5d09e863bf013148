// Each returns what `next` returns, or a value of its own, so they serve as synchronous and as asynchronous hooks.
import { fileURLToPath, pathToFileURL } from "node:url";
import { compile } from "./compile.js";
import { HAS_SYNC_HOOKS } from "./node.js";
import { sourceMeantBy } from "./sources.js";

interface Context {
  parentURL?: string;
  conditions?: Iterable<string>;
}

type Next = (specifier: string, context: Context) => unknown;

/**
 * Asynchronous hooks must give a CommonJS source for Node.js to see the names that it exports, and it would then run
 * with a lesser `require`. This line hands the module to the real one.
 */
const HAND_OVER = 'return require("node:module").prototype.load.call(module, __filename);';

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

function isRequire({ conditions = [] }: Context): boolean {
  return [...conditions].includes("require");
}

export function resolve(specifier: string, context: Context, next: Next): unknown {
  const importer = isRequire(context) ? undefined : pathOf(context.parentURL);
  const source = importer && sourceMeantBy(specifier, importer);
  return next(source ? pathToFileURL(source).href : specifier, context);
}

export function load(url: string, context: Context, next: Next): unknown {
  const filename = pathOf(url);
  const compiled = filename && compile(filename);
  if (!compiled) return next(url, context);
  const { code, format } = compiled;
  const source =
    format === "commonjs" && !HAS_SYNC_HOOKS ? `${HAND_OVER}\n${code.replace(/^#!/, "//")}` : code;
  return { format, source, shortCircuit: true };
}
