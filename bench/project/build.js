// Compiles and bundles a project, as an app's build does.
const { mkdtempSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { buildSync } = require("esbuild");
const { COMMONJS, derive, transformer } = require("../babel.js");

const COMPILERS = {
  import: transformer([[derive, { helpers: "import" }]]),
  inline: transformer([derive]),
  none: transformer([]),
};

const TO_COMMONJS = {
  import: transformer([[derive, { helpers: "import" }], COMMONJS]),
  inline: transformer([derive, COMMONJS]),
  none: transformer([COMMONJS]),
};

/** The files of `count` models, `Model0` and on, by name. `style` is `derived.js` or `hand-written.js`. */
function projectOf({ hashing, address, entity, model }, { count = 1, hasBase = false } = {}) {
  const models = Array.from({ length: count }, (_, index) => [
    `model${index}`,
    model(`Model${index}`, hasBase),
  ]);
  return {
    ...(hashing && { hashing }),
    address,
    ...(hasBase && { entity: entity() }),
    ...Object.fromEntries(models),
  };
}

function bundle(files, compile, { minify = false } = {}) {
  const folder = mkdtempSync(join(tmpdir(), "babel-derive-bench-"));
  try {
    for (const [name, source] of Object.entries(files))
      writeFileSync(join(folder, `${name}.js`), compile(source).code);
    const entries = Object.keys(files).filter((name) => name !== "hashing");
    const contents = entries
      .map((name) => `export { ${name[0].toUpperCase() + name.slice(1)} } from "./${name}.js";`)
      .join("\n");
    const alias = { "babel-plugin-derive/runtime": join(__dirname, "../../dist/runtime/index.mjs") };
    const options = {
      stdin: { contents, resolveDir: folder },
      bundle: true,
      write: false,
      format: "cjs",
      alias,
      minify,
    };
    return buildSync(options).outputFiles[0].text;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The classes of a project, by name. */
function load(files, compile) {
  const module = {};
  new Function("module", `"use strict";\n${bundle(files, compile)}`)(module);
  return { ...module.exports };
}

module.exports = { COMPILERS, TO_COMMONJS, bundle, load, projectOf };
