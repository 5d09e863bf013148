type ParserPlugin = string | [string, object];

export interface ParserOptions {
  plugins?: ParserPlugin[];
}

/** Told apart from anyone else's by identity. */
const OUR_SYNTAX: ParserPlugin = ["decorators-legacy", {}];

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

/**
 * Runs once every plugin has had its say. The parser refuses both decorator syntaxes at once, so ours gives way;
 * and only the standard one reads `export @X class`.
 */
export function settleDecoratorSyntax(source: string, options: ParserOptions): void {
  const { plugins = [] } = options;
  if (!plugins.includes(OUR_SYNTAX)) return;
  const others = plugins.filter((plugin) => plugin !== OUR_SYNTAX);
  if (others.some(isForeignDecoratorSyntax)) options.plugins = others;
  else if (/^\s*export\s+(default\s+)?@/m.test(source)) options.plugins = [...others, "decorators"];
}

export function isTypeScript(
  filename: string | null | undefined,
  { plugins = [] }: ParserOptions = {},
): boolean {
  const extension = /\.[cm]?([jt])sx?(\?.*)?$/.exec(filename ?? "")?.[1];
  return extension ? extension === "t" : plugins.some((plugin) => nameOf(plugin) === "typescript");
}
