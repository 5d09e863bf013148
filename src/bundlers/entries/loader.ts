import type { LoaderContext } from "webpack";
import type { PluginOptions } from "../../plugin/options.js";
import { decoratorImportPattern } from "../../plugin/import-pattern.js";
import { CHECKED_RUNTIME_FILE, RUNTIME_FILE } from "../files.js";
import { transform } from "../transform.js";

type Context = LoaderContext<PluginOptions>;

function isLoader(name: string): (loader: { path: string }) => boolean {
  return ({ path }) => path.split(/[\\/]/).includes(name);
}

/** The importer wants the file's text, as with `./user.ts?raw`. */
function isText({ _module, loaders }: Context): boolean {
  return _module?.type?.startsWith("asset") || loaders.some(isLoader("raw-loader"));
}

function isTypeChecked({ loaders }: Context): boolean {
  return loaders
    .filter(isLoader("ts-loader"))
    .some(({ options }) => !(options as { transpileOnly?: boolean } | undefined)?.transpileOnly);
}

/** The loader that the plugin gives to webpack and Rspack. */
export default function loader(this: Context, source: string, earlierMap?: string): void {
  const plugin = this.getOptions();
  if (!decoratorImportPattern(plugin.importSources).test(source) || isText(this))
    return this.callback(null, source, earlierMap);
  const isChecked = isTypeChecked(this);
  const runtime = isChecked ? CHECKED_RUNTIME_FILE : RUNTIME_FILE;
  const { code, map } = transform(source, this.resourcePath, { plugin, runtime, isChecked });
  this.callback(null, code, map);
}
