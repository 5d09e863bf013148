import type { ParseResult } from "@babel/parser";
import type * as t from "@babel/types";

type File = ParseResult<t.File>;
type Parse = (source: string, options: ParserOptions) => File;
type ParserPlugin = string | [string, object];

export interface ParserOptions {
  plugins?: ParserPlugin[];
  errorRecovery?: boolean;
}

/** Told apart from anyone else's by identity. */
const OUR_SYNTAX: ParserPlugin = ["decorators-legacy", {}];

/** Text in a comment or a string matches too. */
const MAY_DECORATE_AFTER_EXPORT = /\bexport\s+(default\s+)?@/;

function nameOf(plugin: ParserPlugin): string {
  return typeof plugin === "string" ? plugin : plugin[0];
}

function isForeignDecoratorSyntax(plugin: ParserPlugin): boolean {
  return plugin !== OUR_SYNTAX && (nameOf(plugin) === "decorators" || nameOf(plugin) === "decorators-legacy");
}

export function enableDecoratorSyntax(options: ParserOptions): void {
  const plugins = (options.plugins ??= []);
  if (!plugins.some(isForeignDecoratorSyntax)) plugins.push(OUR_SYNTAX);
}

/** Runs once every plugin has had its say. The parser refuses both decorator syntaxes at once, so ours gives way. */
export function settleDecoratorSyntax(
  source: string,
  options: ParserOptions,
  parse: Parse,
): File | undefined {
  const all = options.plugins ?? [];
  const plugins = all.some(isForeignDecoratorSyntax) ? all.filter((plugin) => plugin !== OUR_SYNTAX) : all;
  options.plugins = plugins;
  const legacy = plugins.find((plugin) => nameOf(plugin) === "decorators-legacy");
  if (!legacy || !MAY_DECORATE_AFTER_EXPORT.test(source) || attempt(() => parse(source, options)))
    return undefined;

  // Only the standard syntax reads `export @X class`. The tree is the same.
  options.plugins = plugins.map((plugin) => (plugin === legacy ? "decorators" : plugin));
  return treeWithDecoratedParameters(source, options, parse);
}

function attempt(parse: () => File): File | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/**
 * The standard syntax objects to decorated parameters, which TypeScript allows. Any other file is left for Babel to
 * parse, since only one plugin may return a tree, and React Native's preset has one that does.
 */
function treeWithDecoratedParameters(source: string, options: ParserOptions, parse: Parse): File | undefined {
  const file = attempt(() => parse(source, { ...options, errorRecovery: true }));
  const errors = file?.errors ?? [];
  const other = errors.find(({ reasonCode }) => reasonCode !== "UnsupportedParameterDecorator");
  if (errors.length === 0 || errors[0] === other) return undefined;
  if (other && !options.errorRecovery) throw other;
  return file;
}

export function isTypeScript(filename: string | null | undefined, { plugins = [] }: ParserOptions): boolean {
  const extension = /\.[cm]?([jt])sx?(\?.*)?$/.exec(filename ?? "")?.[1];
  return extension ? extension === "t" : plugins.some((plugin) => nameOf(plugin) === "typescript");
}
