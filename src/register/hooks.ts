// Each returns what `next` returns, or a value of its own, so they serve as synchronous and as asynchronous hooks.
import { fileURLToPath, pathToFileURL } from "node:url";
import { isPathSpecifier } from "../project/index.js";
import { compileFile } from "./compile.js";
import { HAND_OVER, IMPORTS_WITH_REAL_REQUIRE } from "./node.js";
import { sourceMeantBy } from "./sources.js";

interface Context {
  parentURL?: string;
  conditions?: Iterable<string>;
}

type Next = (specifier: string, context: Context) => unknown;

/** How `mock.module` of node:test marks what its own hook is to load. */
const MOCKED = /[?&]node-test-mock=/;

function pathOf(url: string | undefined): string | undefined {
  return url?.startsWith("file:") ? fileURLToPath(url) : undefined;
}

function isRequire({ conditions = [] }: Context): boolean {
  return [...conditions].includes("require");
}

/** An import is a URL, so it may have a query, a fragment and escapes. */
function sourceUrl(
  specifier: string,
  importer: string,
  { parentURL, conditions = [] }: Context,
): string | undefined {
  const url =
    isPathSpecifier(specifier) || specifier.startsWith("file:") ? new URL(specifier, parentURL) : undefined;
  const source = sourceMeantBy(url ? fileURLToPath(url) : specifier, importer, [...conditions]);
  return source && pathToFileURL(source).href + (url ? url.search + url.hash : "");
}

export function resolve(specifier: string, context: Context, next: Next): unknown {
  const importer = isRequire(context) ? undefined : pathOf(context.parentURL);
  return next((importer && sourceUrl(specifier, importer, context)) ?? specifier, context);
}

export function load(url: string, context: Context, next: Next): unknown {
  const filename = MOCKED.test(url) ? undefined : pathOf(url);
  const compiled = filename && compileFile(filename);
  if (!compiled) return next(url, context);
  const { code, format } = compiled;
  const isHandedOver = format === "commonjs" && !IMPORTS_WITH_REAL_REQUIRE && !isRequire(context);
  const source = isHandedOver ? HAND_OVER + code.replace(/^#!/, "//") : code;
  return { format, source, shortCircuit: true };
}
