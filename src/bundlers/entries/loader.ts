import type { LoaderContext } from "webpack";
import type { PluginOptions } from "../../plugin/options.js";
import { decoratorImportPattern } from "../../plugin/import-pattern.js";
import { RUNTIME_FILE } from "../files.js";
import { transform } from "../transform.js";

/** The loader that the plugin gives to webpack and Rspack. */
export default function loader(
  this: LoaderContext<PluginOptions>,
  source: string,
  earlierMap?: string,
): void {
  const options = this.getOptions();
  if (!decoratorImportPattern(options.importSources).test(source))
    return this.callback(null, source, earlierMap);
  const { code, map } = transform(source, this.resourcePath, { ...options, runtime: RUNTIME_FILE });
  this.callback(null, code, map);
}
