const { spawnSync } = require("node:child_process");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");
const { ROOT } = require("./load.js");

/** Some fixtures show what becomes of the fields that a decorator does not cover, in a base or in a subclass. */
const LEFT_OUT_FIELDS = new RegExp(
  `\\nwarning: \\S+ (${[
    /(equals\(\)|The JSON) of \w+ leaves out/,
    /The positional constructor of \S+ leaves/,
    /\w+ would lose/,
    /The JSON of Leaky will throw,/,
    /\S+ is read as \w+, which loses/,
    /"intern" can only be written:/,
  ]
    .map(({ source }) => source)
    .join("|")}) .*`,
  "g",
);

const COMPILERS = { 5.9: "typescript", 6: "typescript-6", 7: "typescript-7" };

const STRICT = {
  strict: true,
  skipLibCheck: false,
  noEmit: true,
  module: "nodenext",
  target: "es2022",
  types: ["node"],
  useDefineForClassFields: false,
};

function node(cwd, ...args) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  return { status, output: (stdout + stderr).trim() };
}

/** A temporary TypeScript project that sees this package and its development dependencies. */
function createTypeProject(files, compilerOptions = {}) {
  const outer = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "babel-derive-")));
  const root = join(outer, "project");
  const all = {
    "package.json": JSON.stringify({ type: "module" }),
    "tsconfig.json": JSON.stringify({ compilerOptions: { ...STRICT, ...compilerOptions } }),
    ...files,
  };
  for (const [name, text] of Object.entries(all)) {
    fs.mkdirSync(dirname(join(root, name)), { recursive: true });
    fs.writeFileSync(join(root, name), text);
  }
  fs.symlinkSync(join(ROOT, "node_modules"), join(outer, "node_modules"), "junction");
  fs.mkdirSync(join(root, "node_modules"), { recursive: true });
  fs.symlinkSync(ROOT, join(root, "node_modules/babel-plugin-derive"), "junction");
  return {
    root,
    derive: (...args) => node(root, join(ROOT, "dist/cli.js"), ...args),
    tsc: (version, ...args) => node(root, join(ROOT, "node_modules", COMPILERS[version], "bin/tsc"), ...args),
    remove: () => fs.rmSync(outer, { recursive: true, force: true }),
  };
}

/** Declares tests that write the files' declarations and compile them on each version. */
function describeTypeCheck(
  title,
  files,
  { inline = false, experimentalDecorators = true, versions = Object.keys(COMPILERS) } = {},
) {
  if (Object.keys(files).length === 0) return;
  describe(title, () => {
    let project;
    let declared;
    beforeAll(() => {
      project = createTypeProject(files, { experimentalDecorators });
      declared = project.derive("types", "--all-warnings", ...(inline ? ["--inline"] : []));
    });
    afterAll(() => (process.env.KEEP ? console.log(project.root) : project.remove()));

    test("babel-derive reaches every class and type", () => {
      expect({ ...declared, output: declared.output.replace(LEFT_OUT_FIELDS, "") }).toEqual({
        status: 0,
        output: expect.stringMatching(/^\d+ source files?: [^\n]*$/),
      });
    });
    test.each(versions.filter((version) => !process.env.TSC || version === process.env.TSC))(
      "tsc %s accepts them",
      (version) => {
        expect(project.tsc(version)).toEqual({ status: 0, output: "" });
      },
    );
  });
}

module.exports = { COMPILERS, createTypeProject, describeTypeCheck };
