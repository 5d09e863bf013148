const { spawnSync } = require("node:child_process");
const { readFileSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const table = require("./options.js");
const { temporaryProject } = require("./project.js");

const project = temporaryProject();

const samples = Object.fromEntries(
  Object.entries({
    '"x"': "rename template constName start finish each database tag",
    '"refuse"': "unknownKeys nulls",
    "{ Big: { from: Number, to: String } }": "codecs",
    "{ from: Number, to: String }": "codec",
    '"snake"': "case renameAll",
    '"owned"': "pattern",
    '["a"]': "only alias",
    "{ a: { skip: true } }": "fields storage",
    "() => ({})": "defaults",
    "(value) => value.a": "by compare compute into build mutate validate end params when transform",
    "(sources) => sources.length": "custom",
    Date: "type",
    '{ "~standard": { validate: (value) => ({ value }) } }': "schema",
  }).flatMap(([value, options]) => options.split(" ").map((option) => [option, value])),
);
const given = (options) =>
  `({ ${options.map((option) => `${option}: ${samples[option] ?? true}`).join(", ")} })`;

/** The right and the wrong ways to call a decorator in a place that takes `allowed`, if it goes there at all. */
function calls(allowed, elsewhere = []) {
  if (!allowed) return { right: [], wrong: ["", "()"] };
  const misplaced = elsewhere.filter((option) => !allowed.includes(option));
  return {
    right: allowed.length > 0 ? ["", "()", given(allowed)] : ["", "()"],
    wrong: [
      given([...allowed, "unheardOf"]),
      ...misplaced.map((option) => given([option])),
      ...allowed.filter((option) => option !== "default").map((option) => `({ ${option}: 0n })`),
    ],
  };
}

function everyOptionInEveryPlace() {
  const lines = ['import * as d from "babel-plugin-derive/decorators";'];
  function add({ right, wrong }, use) {
    for (const call of right) lines.push(`{ ${use(call)} }`);
    for (const call of wrong) lines.push("// @ts-expect-error", `{ ${use(call)} }`);
  }
  // `@Check` has no bare form on data, and its options mean other things. uses.ts has its cases.
  for (const [name, { onClass, onField }] of Object.entries(table).filter(([name]) => name !== "Check")) {
    add(calls(onClass, onField), (call) => `@d.${name}${call} class A {}`);
    add(calls(onField, onClass), (call) => `class A { @d.${name}${call} a = 1; }`);
  }
  return lines.join("\n");
}

describe.each(["typescript", "typescript-6", "typescript-7"])("%s", (compiler) => {
  const tsc = join(dirname(require.resolve(`${compiler}/package.json`)), "bin/tsc");

  test.each(["standard", "experimental"])(
    "accepts right uses and refuses wrong ones as %s decorators",
    (mode) => {
      const uses = readFileSync(join(__dirname, "uses.ts"), "utf8").replaceAll(`// [${mode}] `, "");
      // One file of each module format, since each has its own declarations.
      const files = { "uses.mts": uses, "options.cts": everyOptionInEveryPlace() };
      for (const [name, text] of Object.entries(files)) writeFileSync(join(project, name), text);
      const compilerOptions = {
        experimentalDecorators: mode === "experimental",
        strict: true,
        exactOptionalPropertyTypes: true,
        skipLibCheck: false,
        target: "es2020",
        lib: ["es2020"],
        types: [],
        module: "nodenext",
        noEmit: true,
      };
      writeFileSync(
        join(project, "tsconfig.json"),
        JSON.stringify({ files: Object.keys(files), compilerOptions }),
      );
      const { stdout, stderr, status } = spawnSync(process.execPath, [tsc], {
        cwd: project,
        encoding: "utf8",
      });
      expect({ output: stdout + stderr, status }).toEqual({ output: "", status: 0 });
    },
  );
});
