import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";

const require = createRequire(import.meta.url);
const { dependencies, peerDependencies } = require("../package.json");
const runtimeEntries = ["decorators", "extract", "extract/node"].filter((entry) => existsSync(`src/${entry}/index.ts`));

function licenceOf(name) {
  const text = readFileSync(join("node_modules", name, "LICENSE"), "utf8");
  return `${name}\n\n${text}`;
}

function bundle(entry, outfile, options) {
  if (!existsSync(entry)) return;
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    logLevel: "warning",
    ...options,
  });
}

function emitDeclarations() {
  const tsc = join(dirname(require.resolve("typescript-7/package.json")), "bin/tsc");
  const args = [tsc, "-p", "tsconfig.build.json"];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  for (const entry of runtimeEntries) {
    writeFileSync(`dist/${entry}/index.d.mts`, 'export * from "./index.js";\n');
  }
}

rmSync("dist", { recursive: true, force: true });
await Promise.all([
  // `require()` must return the plugin itself; `.default` serves transpiled imports.
  bundle("src/index.ts", "dist/index.js", {
    footer: { js: "module.exports = Object.assign(module.exports.default, module.exports);" },
  }),
  bundle("src/cli/index.ts", "dist/cli.js"),
  ...runtimeEntries.flatMap((entry) => [
    bundle(`src/${entry}/index.ts`, `dist/${entry}/index.js`, { format: "cjs", target: "es2020" }),
    bundle(`src/${entry}/index.ts`, `dist/${entry}/index.mjs`, { format: "esm", target: "es2020" }),
  ]),
]);
emitDeclarations();

// change-case is ESM only, so it is bundled: Node.js 20.0 cannot `require` it.
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", ["change-case"].map(licenceOf).join("\n\n"));
