import { readFileSync } from "node:fs";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { loaderOf, rewrite } from "../project/index.js";
import { configFor } from "./babel.js";
import { guarded, isOurs } from "./compile.js";

type Load = (file: { path: string }) => { contents: string; loader: string } | undefined;

export interface Bun {
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(which: { filter: RegExp }, load: Load): void }): void;
  }): void;
}

const OWN_SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/;

/** Bun compiles the rest. It reads no source map from a plugin, so each line keeps its number. */
function load({ path }: { path: string }): ReturnType<Load> {
  if (!isOurs(path)) return undefined;
  const text = readFileSync(path, "utf8");
  const { plugin } = guarded(() => configFor(path));
  if (!decoratorImportPattern(plugin.importSources).test(text)) return undefined;
  const { code } = guarded(() => rewrite(text, path, { plugin, keepsLines: true }));
  return { contents: code, loader: loaderOf(path).replace(/^js$/, "jsx") };
}

export function hookBun(bun: Bun): void {
  bun.plugin({ name: "derive", setup: (build) => build.onLoad({ filter: OWN_SCRIPT }, load) });
}
