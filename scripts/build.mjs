import { execFileSync } from "node:child_process";
import { copyFileSync, existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { buildRuntime } from "./build-runtime.mjs";

const require = createRequire(import.meta.url);
const { dependencies, peerDependencies } = require("../package.json");
const runtimeEntries = ["decorators", "extract", "extract/node"];

function licenceOf(name) {
  const folder = join("node_modules", name);
  const { version, license, author } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  const file = join(folder, "LICENSE");
  const text = existsSync(file) ? readFileSync(file, "utf8") : `Copyright ${author.name ?? author}\n`;
  return `${name} ${version} (${license})\n\n${text}`;
}

function bundle(entry, outfile, options) {
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    logLevel: "warning",
    define: { INLINE_HELPERS: JSON.stringify(JSON.stringify(inlineHelpers)) },
    ...options,
  });
}

function emitDeclarations() {
  const tsc = join(dirname(require.resolve("typescript-7/package.json")), "bin/tsc");
  const args = [tsc, "-p", "tsconfig.build.json"];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  copyFileSync("src/plugin/public.d.ts", "dist/index.d.ts");
  for (const entry of ["runtime", ...runtimeEntries]) {
    writeFileSync(`dist/${entry}/index.d.mts`, 'export * from "./index.js";\n');
  }
}

rmSync("dist", { recursive: true, force: true });
const inlineHelpers = await buildRuntime();
await Promise.all([
  // `require()` must return the plugin itself; `.default` serves transpiled imports.
  bundle("src/index.ts", "dist/index.js", {
    // Less text loads faster. The names stay, for stack traces.
    minifyWhitespace: true,
    lineLimit: 160,
    footer: { js: "module.exports = Object.assign(module.exports.default, module.exports);" },
  }),
  bundle("src/cli/index.ts", "dist/cli.js"),
  ...runtimeEntries.flatMap((entry) => [
    bundle(`src/${entry}/index.ts`, `dist/${entry}/index.js`, { format: "cjs", target: "es2020" }),
    bundle(`src/${entry}/index.ts`, `dist/${entry}/index.mjs`, { format: "esm", target: "es2020" }),
  ]),
]);
emitDeclarations();

// Bundled: change-case because Node.js 20.0 cannot `require` an ES module, cookie so that `/extract` stands alone.
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", ["change-case", "cookie"].map(licenceOf).join("\n\n"));
