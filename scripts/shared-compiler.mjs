// The package holds the compiler once. It is in the Babel plugin's file, which loads no other, and project.js takes the
// modules that it needs from there.
import { relative, resolve, sep } from "node:path";

const KEY = 'Symbol.for("babel-plugin-derive.compiler")';

/** An esbuild plugin that leaves out the modules in `compiler`, and notes in `borrowed` those that are asked for. */
export function borrowing(compiler, borrowed) {
  return {
    name: "borrowing",
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\./ }, ({ path, resolveDir, namespace }) => {
        if (namespace === "borrowed") return { path, external: true };
        const name = relative(".", resolve(resolveDir, path)).replaceAll(sep, "/").replace(/\.js$/, ".ts");
        if (!compiler.has(name)) return undefined;
        borrowed.add(name);
        return { path: name, namespace: "borrowed" };
      });
      onLoad({ filter: /./, namespace: "borrowed" }, ({ path }) => ({
        contents: `module.exports = require("./index.js")[${KEY}][${JSON.stringify(path)}];`,
      }));
    },
  };
}

/** The source of the plugin's entry, which lends those modules. */
export function lendingEntry(borrowed) {
  const names = [...borrowed].sort();
  const modules = names.map((name, index) => `${JSON.stringify(name)}: m${index}`);
  return `import plugin from "./src/index.ts";
    ${names.map((name, index) => `import * as m${index} from "./${name}";`).join("\n")}
    export default Object.defineProperty(plugin, ${KEY}, { value: { ${modules.join(", ")} } });`;
}
