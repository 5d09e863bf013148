// The published types of the Jest entry. They stand alone, so that they need none of Jest's.
import type { PluginOptions } from "./index.js";

export interface Options extends PluginOptions {
  /** The transformer that compiles the file once it is expanded, such as `"ts-jest"` or `"@swc/jest"`. */
  transformer: string;
  /** That transformer's own options. */
  options?: object;
}

/** Jest calls this. List the entry in `transform`, with the options. */
export declare function createTransformer(options: Options): object;
