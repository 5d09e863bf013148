// Keeps the package small.
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";

/** Dead code, which the minifier drops. Node.js reads from it what an ES module may import, and which hooks there are. */
const EXPORT_NAMES = /^0 && \(module\.exports = \{[^}]*\}\);$/m;

/** Top-level names stay, for stack traces. The `.mjs` files stay whole, for bundlers and for the mirror. */
export async function compactScripts() {
  const options = { minifyWhitespace: true, minifyIdentifiers: true, lineLimit: 160 };
  for (const name of readdirSync("dist", { recursive: true }).filter((each) => each.endsWith(".js"))) {
    const text = readFileSync(join("dist", name), "utf8");
    const { code } = await transform(text, options);
    const [exportNames = ""] = EXPORT_NAMES.exec(text) ?? [];
    writeFileSync(join("dist", name), code + exportNames);
  }
}

/** Not in the example of a doc comment. */
const IMPORT = /(?<!^ *\*.*)(?:from |import\(?\s?)"(\.[^"]*)\.js"/gm;

function typesIn(exports) {
  return Object.entries(exports).flatMap(([key, value]) =>
    typeof value === "object" ? typesIn(value) : key === "types" ? join(value) : [],
  );
}

/** tsc declares every module, and the types of package.json's `exports` reach only some. */
export function dropUnreachedDeclarations(exports) {
  const reached = new Set(typesIn(exports));
  for (const file of reached) {
    for (const [, path] of readFileSync(file, "utf8").matchAll(IMPORT))
      reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const name of readdirSync("dist", { recursive: true })) {
    if (name.endsWith(".d.ts") && !reached.has(join("dist", name))) rmSync(join("dist", name));
  }
}

/** Only generated code calls the helpers, so no editor shows their comments. */
export function dropHelperComments() {
  for (const name of readdirSync("dist/runtime", { recursive: true }).filter((each) =>
    each.endsWith(".d.ts"),
  )) {
    const file = join("dist/runtime", name);
    writeFileSync(file, readFileSync(file, "utf8").replace(/^ *\/\*\*[^]*?\*\/\n?/gm, ""));
  }
}
