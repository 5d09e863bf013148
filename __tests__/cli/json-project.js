const { PACKAGE_ROOT, createProject } = require("./project.js");
const { join } = require("node:path");

const JSON_IMPORT = 'import { Json } from "babel-plugin-derive/decorators";\n';

/** Bundles as ES modules, where an import of a name that has no value is an error. */
const BUILD = `require(${JSON.stringify(join(PACKAGE_ROOT, "node_modules/esbuild"))})
  .build({
    entryPoints: ["main.ts"], bundle: true, platform: "node", outfile: "out/main.cjs", logLevel: "silent",
    plugins: [require("babel-plugin-derive/esbuild")()],
  })
  .then(
    ({ warnings }) => { for (const { text } of warnings) console.error("warning: " + text); require("./out/main.cjs"); },
    ({ errors }) => { for (const { text } of errors) console.error("error: " + text); process.exitCode = 1; },
  );`;

const linesOf = (text) => text.split("\n").filter(Boolean);

/** A project of ES modules, unless `files` has another package.json. */
function createJsonProject(files) {
  const project = createProject({ "package.json": { name: "app", type: "module" }, ...files });
  project.link("node_modules/@babel/core", join(PACKAGE_ROOT, "node_modules/@babel/core"));
  const outcome = ({ status, stdout, stderr }) => ({
    status,
    out: linesOf(stdout),
    problems: linesOf(stderr),
  });
  return {
    ...project,
    types: (...args) => outcome(project.run("types", "--all-warnings", ...args)),
    /** Builds `main.ts` with the esbuild plugin, and runs it. */
    execute: () => outcome(project.node(["--input-type=commonjs", "-e", BUILD])),
  };
}

/** The source of a `@Json` class with one field on each line, from line 4. */
function jsonClass(imports, ...fields) {
  return `${JSON_IMPORT}${imports}\n@Json export class User {\n${fields.map((each) => `  ${each};\n`).join("")}}\n`;
}

module.exports = { JSON_IMPORT, createJsonProject, jsonClass };
