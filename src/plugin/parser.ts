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
  const { plugins = [] } = options;
  if (!plugins.includes(OUR_SYNTAX)) return undefined;
  const others = plugins.filter((plugin) => plugin !== OUR_SYNTAX);
  if (others.some(isForeignDecoratorSyntax)) {
    options.plugins = others;
  } else if (MAY_DECORATE_AFTER_EXPORT.test(source) && !parses(source, options, parse)) {
    return parseStandard(source, { ...options, plugins: [...others, "decorators"] }, parse);
  }
  return undefined;
}

function parses(source: string, options: ParserOptions, parse: Parse): boolean {
  try {
    parse(source, options);
    return true;
  } catch {
    return false;
  }
}

/** Only the standard syntax reads `export @X class`. It objects to decorated parameters, which TypeScript allows. */
function parseStandard(source: string, options: ParserOptions, parse: Parse): File {
  const file = parse(source, { ...options, errorRecovery: true });
  const error = file.errors?.find(({ reasonCode }) => reasonCode !== "UnsupportedParameterDecorator");
  if (error && !options.errorRecovery) throw error;
  return file;
}

export function isTypeScript(
  filename: string | null | undefined,
  { plugins = [] }: ParserOptions = {},
): boolean {
  const extension = /\.[cm]?([jt])sx?(\?.*)?$/.exec(filename ?? "")?.[1];
  return extension ? extension === "t" : plugins.some((plugin) => nameOf(plugin) === "typescript");
}
