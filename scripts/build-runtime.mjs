// Makes both forms of the helpers from src/runtime: the published entry, and the text that the plugin inlines.
import { mkdirSync, writeFileSync } from "node:fs";
import babel from "@babel/core";
import { build, transform } from "esbuild";

const TARGET = "es2020";

async function asOneModule() {
  const { outputFiles } = await build({
    entryPoints: ["src/runtime/index.ts"],
    bundle: true,
    format: "esm",
    target: TARGET,
    write: false,
    logLevel: "warning",
  });
  return outputFiles[0].text;
}

/** Plain properties, where esbuild would export getters, which slow every call. */
function asCommonJs(module) {
  return `"use strict";\n${module.replace(/^export \{([^}]*)\};$/m, "module.exports = {$1};")}`;
}

/** The top-level statements by name. Each mention of one reads `$$name`, as it does in generated code. */
function splitIntoHelpers(module, exported) {
  const helpers = new Map();
  const constants = [];
  // Every file gets these, so only the names that generated code calls are spelled out.
  const inlineName = (name) =>
    exported.includes(name) ? name : `h${[...helpers.keys()].indexOf(name).toString(36)}`;
  const Program = (program) => {
    const { node, scope } = program;
    const mentions = [];
    for (const [name, { path, constant, referencePaths }] of Object.entries(scope.bindings)) {
      const { init } = path.node;
      if (init) {
        // An import cycle can call a helper before any statement of its file has run.
        const isLiteral = constant && /^(String|Numeric|RegExp)Literal$/.test(init.type);
        if (!isLiteral) throw new Error(`Make "${name}" of src/runtime a literal, or fill it on first use.`);
        constants.push(() => referencePaths.forEach((each) => each.replaceWith(babel.types.cloneNode(init))));
        continue;
      }
      if (path.isClass()) throw new Error(`The class ${name} of src/runtime would not be hoisted.`);
      helpers.set(
        name,
        path.isVariableDeclarator() ? { ...path.parent, declarations: [path.node] } : path.node,
      );
    }
    node.body = node.body.filter(({ type }) => type !== "ExportNamedDeclaration");
    for (const writeOut of constants) writeOut();
    // One walk for all: `scope.rename` would walk the whole module for each name.
    program.traverse({
      // Two characters shorter, in every file of a bundle.
      VariableDeclaration: ({ node }) => void (node.kind = node.kind.replace("const", "let")),
      Identifier(path) {
        const { name } = path.node;
        const isVariable = path.isReferencedIdentifier() || path.isBindingIdentifier();
        if (isVariable && helpers.has(name) && path.scope.getBinding(name)?.scope === scope)
          mentions.push(path);
      },
    });
    for (const { node, parent } of mentions) {
      node.name = `$$${inlineName(node.name)}`;
      if (parent.shorthand) parent.shorthand = false;
    }
  };
  const alone = { configFile: false, babelrc: false, comments: false };
  babel.transformSync(module, { ...alone, code: false, plugins: [() => ({ visitor: { Program } })] });
  const print = (node) => babel.transformFromAstSync(babel.types.program([node]), "", alone).code;
  return [...helpers].map(([name, node]) => [inlineName(name), print(node)]);
}

/** Writes dist/runtime, and gives the inline form as `emit/helpers.ts` reads it. */
export async function buildRuntime() {
  const module = await asOneModule();
  const exported = /^export \{([^}]*)\};$/m.exec(module)[1].trim().split(/,\s*/);
  const renamed = exported.find((name) => name.includes(" as "));
  if (renamed) throw new Error(`Two top-level names of src/runtime are alike: ${renamed}.`);
  mkdirSync("dist/runtime", { recursive: true });
  writeFileSync("dist/runtime/index.mjs", module);
  writeFileSync("dist/runtime/index.js", asCommonJs(module));

  const minified = splitIntoHelpers(module, exported).map(async ([name, source]) => {
    const { code } = await transform(source, { minify: true, target: TARGET, charset: "utf8" });
    // Only a template can hold a line break here. On one line, one `@ts-ignore` covers the helper.
    return [name, code.trim().replaceAll("\n", "\\n")];
  });
  return { exported, sources: Object.fromEntries(await Promise.all(minified)) };
}
