import { readFileSync } from "node:fs";
import { dirname, extname } from "node:path";
import { decoratorImportPattern } from "../plugin/import-pattern.js";
import { findBabel, rewrite } from "../project/index.js";
import { configFor } from "./babel.js";
import { isProjectSource } from "./sources.js";

type Load = (file: { path: string }) => { contents: string; loader: string } | undefined;

export interface Bun {
  plugin(plugin: {
    name: string;
    setup(build: { onLoad(which: { filter: RegExp }, load: Load): void }): void;
  }): void;
}

const OWN_SCRIPT = /^(?!.*[\\/]node_modules[\\/]).*\.[cm]?[jt]sx?$/;

/** Babel loads its config through the same plugin. */
let isExpanding = false;

/** Bun compiles the rest. It reads no source map from a plugin, so each line keeps its number. */
function load({ path }: { path: string }): ReturnType<Load> {
  if (isExpanding || !isProjectSource(path)) return undefined;
  isExpanding = true;
  try {
    const text = readFileSync(path, "utf8");
    const { plugin } = configFor(path);
    if (!decoratorImportPattern(plugin.importSources).test(text)) return undefined;
    const { code } = rewrite(findBabel(dirname(path)), text, path, { plugin, keepsLines: true });
    return {
      contents: code,
      loader: extname(path)
        .replace(/\.[cm]?/, "")
        .replace(/^js$/, "jsx"),
    };
  } finally {
    isExpanding = false;
  }
}

export function hookBun(bun: Bun): void {
  bun.plugin({ name: "derive", setup: (build) => build.onLoad({ filter: OWN_SCRIPT }, load) });
}
