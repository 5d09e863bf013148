import { execFileSync } from "node:child_process";
import { copyFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { build } from "esbuild";
import { buildRuntime } from "./build-runtime.mjs";
import { thirdPartyLicences } from "./licences.mjs";
import { compactScripts, dropHelperComments, dropUnreachedDeclarations } from "./shrink.mjs";
import { borrowing, lendingEntry } from "./shared-compiler.mjs";

const require = createRequire(import.meta.url);
const { dependencies, exports, peerDependencies } = require("../package.json");
const runtimeEntries = ["decorators", "extract", "extract/node"];
const bundlerEntries = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];

// `require()` must return the function itself; `.default` serves transpiled imports.
const AS_FUNCTION = {
  footer: { js: "module.exports = Object.assign(module.exports.default, module.exports);" },
};

/** The command, the bundler entries and `register` share one copy of src/project. */
const sharedProject = {
  name: "shared-project",
  setup: ({ onResolve }) =>
    onResolve({ filter: /\/project\/index\.js$/ }, () => ({ path: "./project.js", external: true })),
};

/** Development dependencies are bundled, so that users install less and Node.js 20.0 need not `require` an ES module. */
function bundle(entry, outfile, options) {
  return build({
    entryPoints: [entry],
    outfile,
    bundle: true,
    platform: "node",
    target: "node20",
    external: Object.keys({ ...dependencies, ...peerDependencies }),
    logLevel: "warning",
    metafile: true,
    ...options,
  });
}

function door(entry, name, options) {
  return bundle(entry, `dist/${name}.js`, { plugins: [sharedProject], ...options });
}

async function compilerAndProject(inlineHelpers) {
  const { metafile } = await bundle("src/index.ts", "dist/index.js", { write: false });
  const borrowed = new Set();
  const plugins = [borrowing(new Set(Object.keys(metafile.inputs)), borrowed)];
  return [
    await bundle("src/project/index.ts", "dist/project.js", { plugins }),
    await bundle("src/index.ts", "dist/index.js", {
      ...AS_FUNCTION,
      entryPoints: [],
      stdin: { contents: lendingEntry(borrowed), resolveDir: "." },
      define: { INLINE_HELPERS: JSON.stringify(JSON.stringify(inlineHelpers)) },
    }),
  ];
}

function bundlerTypes(name) {
  return `import type { Options as Given, Plugins } from "./bundlers.js";

/** Expands the decorators of babel-plugin-derive, and keeps their declarations current. */
declare function derive(options?: Given): Plugins["${name}"];

declare namespace derive {
  export type Options = Given;
  export { derive as default };
}

export = derive;
`;
}

function emitDeclarations() {
  const tsc = join(dirname(require.resolve("typescript-7/package.json")), "bin/tsc");
  const args = [tsc, "-p", "tsconfig.build.json"];
  execFileSync(process.execPath, args, { stdio: "inherit" });
  copyFileSync("src/plugin/public.d.ts", "dist/index.d.ts");
  copyFileSync("src/bundlers/public.d.ts", "dist/bundlers.d.ts");
  copyFileSync("src/jest/public.d.ts", "dist/jest.d.ts");
  for (const name of bundlerEntries) writeFileSync(`dist/${name}.d.ts`, bundlerTypes(name));
  writeFileSync("dist/register.d.ts", "export {};\n");
  for (const entry of ["runtime", ...runtimeEntries]) {
    writeFileSync(`dist/${entry}/index.d.mts`, 'export * from "./index.js";\n');
  }
}

rmSync("dist", { recursive: true, force: true });
const inlineHelpers = await buildRuntime();
const results = await Promise.all([
  compilerAndProject(inlineHelpers),
  // Linters of packages guess the format from the text, and a wrapped string can look like an import.
  door("src/cli/index.ts", "cli", { footer: { js: "module.exports = {};" } }),
  door("src/bundlers/entries/worker.ts", "worker"),
  // Of a module that says it was compiled from an ES module, Jest takes only the default export.
  door("src/jest/index.ts", "jest", { footer: { js: "module.exports = { createTransformer };" } }),
  door("src/register/index.ts", "register"),
  door("src/register/hooks.ts", "register-hooks"),
  ...[...bundlerEntries, "loader"].map((name) => door(`src/bundlers/entries/${name}.ts`, name, AS_FUNCTION)),
  ...runtimeEntries.flatMap((entry) => [
    bundle(`src/${entry}/index.ts`, `dist/${entry}/index.js`, { format: "cjs", target: "es2020" }),
    bundle(`src/${entry}/index.ts`, `dist/${entry}/index.mjs`, { format: "esm", target: "es2020" }),
  ]),
]);
await compactScripts();
emitDeclarations();
dropUnreachedDeclarations(exports);
dropHelperComments();
writeFileSync("dist/THIRD-PARTY-LICENSES.txt", thirdPartyLicences(results.flat()));
