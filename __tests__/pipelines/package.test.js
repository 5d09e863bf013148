const { rmSync, statSync } = require("node:fs");
const { join } = require("node:path");
const { pathToFileURL } = require("node:url");
const { buildSync } = require("esbuild");
const { ROOT } = require("../support/load.js");
const { recipe } = require("./support/recipes.js");
const { PRINTED, SAMPLE } = require("./support/sample.js");
const {
  copySources,
  createProject,
  INSTALL_TIMEOUT,
  temporaryFolder,
  useSandbox,
} = require("./support/sandbox.js");
const { run } = require("./support/shell.js");
const { QUIETLY } = require("./support/tools.js");

const sandbox = useSandbox("babel-7");

const COMPILE = `const fs = require("node:fs");
for (const name of ["model", "main"]) {
  const { code } = require("@babel/core").transformFileSync("src/" + name + ".ts");
  fs.writeFileSync(name + ".mjs", code.replace('"./model"', '"./model.mjs"'));
}`;

describe("in an empty folder", () => {
  const folder = temporaryFolder();

  function gitUrl() {
    const clone = copySources(ROOT, join(folder(), "repository"));
    const commit =
      "git -c user.name=test -c user.email=test@example.com -c commit.gpgsign=false commit -qm all";
    run(`git init -q && git add -A && ${commit}`, clone);
    return `git+${pathToFileURL(clone)}`;
  }

  test.each([
    ["npm pack", () => sandbox.tarball],
    ["a git URL", gitUrl],
  ])(
    "the package installs from %s, and a program compiles and runs",
    (name, source) => {
      const { files, packages } = recipe("Set-up");
      const project = createProject(join(folder(), name), {
        ...files,
        ...SAMPLE,
        "compile.js": COMPILE,
        "tsconfig.json": "{}",
      });
      const wanted = packages.map((name) => (name === "babel-plugin-derive" ? `"${source()}"` : name));
      project.run(`npm install --save-dev ${QUIETLY} ${wanted.join(" ")} && node compile.js`);
      project.run("npm exec --no -- babel-derive types");
      expect(project.read("src/model.derive.d.ts")).toContain("newCircle");

      // The compiled program needs nothing from the package.
      rmSync(join(project.root, "node_modules"), { recursive: true });
      expect(project.run("node main.mjs")).toBe(PRINTED);
    },
    INSTALL_TIMEOUT,
  );
});

describe.each([
  ["require", "cjs", 'const babel = require("@babel/core"), derive = require("babel-plugin-derive");'],
  [
    "require().default",
    "cjs",
    'const babel = require("@babel/core"), derive = require("babel-plugin-derive").default;',
  ],
  ["import", "mjs", 'import babel from "@babel/core"; import derive from "babel-plugin-derive";'],
])("loaded through %s", (_, extension, imports) => {
  test("the plugin runs in a synchronous transform", () => {
    const source = 'import { New } from "babel-plugin-derive/decorators"; @New class A { x; }';
    const script = `${imports} console.log(babel.transformSync(${JSON.stringify(source)}, { plugins: [derive] }).code);`;
    expect(sandbox.project({ [`load.${extension}`]: script }).run(`node load.${extension}`)).toContain(
      "static new(x)",
    );
  });
});

test("every entry has the same exports through require and import", () => {
  const script = `import { createRequire } from "node:module";
    const names = [];
    for (const entry of ["decorators", "runtime", "extract", "extract/node"]) {
      const specifier = "babel-plugin-derive/" + entry;
      names.push([await import(specifier), createRequire(import.meta.url)(specifier)].map((all) => Object.keys(all).sort()));
    }
    console.log(JSON.stringify(names));`;
  const names = JSON.parse(sandbox.project({ "entries.mjs": script }).run("node entries.mjs"));
  for (const [imported, required] of names) expect(imported).toEqual(required);
  expect(names.flat(2)).toEqual(expect.arrayContaining(["Builder", "fromEnv", "fromNode"]));
});

describe("/runtime", () => {
  const SOURCE = `import { EqualsAndHashCode } from "babel-plugin-derive/decorators";
    @EqualsAndHashCode class Bag { items = new Set([{ id: 1 }]); }
    console.log(new Bag().equals(new Bag()));`;
  const create = (presets) =>
    sandbox.project({
      "main.js": SOURCE,
      "babel.config.json": JSON.stringify({ plugins: [["derive", { helpers: "import" }]], presets }),
    });

  test.each([
    ["mjs", [], 'from "babel-plugin-derive/runtime"'],
    ["cjs", [["@babel/preset-env", { modules: "commonjs" }]], 'require("babel-plugin-derive/runtime")'],
  ])("serves a .%s file", (extension, presets, mention) => {
    const project = create(presets);
    expect(project.run(`babel main.js -o out.${extension} && node out.${extension}`)).toBe("true");
    expect(project.read(`out.${extension}`)).toContain(mention);
  });

  test.each(["index.js", "index.mjs"])("%s imports nothing", (name) => {
    const code = sandbox.project({}).read(`../node_modules/babel-plugin-derive/dist/runtime/${name}`);
    const { imports } = Object.values(
      buildSync({ stdin: { contents: code }, bundle: true, external: ["*"], metafile: true, write: false })
        .metafile.outputs,
    )[0];
    expect(imports).toEqual([]);
  });

  test("a bundle has only the helpers that it reaches", () => {
    const project = create([]);
    project.run("babel main.js -o used.mjs");
    const sizeOf = (contents) =>
      buildSync({
        stdin: { contents, resolveDir: project.root },
        bundle: true,
        format: "esm",
        minify: true,
        write: false,
      }).outputFiles[0].text.trim().length;
    expect(
      sizeOf(
        project
          .read("../node_modules/babel-plugin-derive/dist/runtime/index.mjs")
          .replace(/^export \{[^}]*\};/m, ""),
      ),
    ).toBe(0);
    expect(sizeOf('import "./used.mjs";')).toBeLessThan(
      sizeOf('export * from "babel-plugin-derive/runtime";') / 2,
    );
  });
});

test("the Babel plugin loads no other file of the package", () => {
  const script = `const source = 'import { Value } from "babel-plugin-derive/decorators"; @Value class A { x; }';
    require("@babel/core").transformSync(source, { plugins: ["derive"] });
    console.log(Object.keys(require.cache).filter((path) => /installed.node_modules/.test(path)).join("\\n"));`;
  const loaded = sandbox
    .project({ "load.js": script })
    .run("node load.js")
    .replace(/.*node_modules./g, "")
    .replaceAll("\\", "/");
  expect(loaded.split("\n")).toEqual([
    "babel-plugin-derive/dist/index.js",
    "@babel/helper-plugin-utils/lib/index.js",
  ]);
});

test("the tarball is at most 450 kB, and has the licences of what it bundles", () => {
  expect(statSync(sandbox.tarball).size).toBeLessThanOrEqual(450_000);
  const licences = sandbox
    .project({})
    .read("../node_modules/babel-plugin-derive/dist/THIRD-PARTY-LICENSES.txt");
  for (const name of ["change-case", "cookie", "resolve-pkg-maps"])
    expect(licences).toMatch(new RegExp(`^${name} \\d`, "m"));
});

test("publint has nothing to say", () => {
  expect(sandbox.project({}).run(`publint run --strict "${sandbox.tarball}"`)).toContain("All good!");
});

test("are-the-types-wrong finds no problem", () => {
  expect(sandbox.project({}).run(`attw --no-definitely-typed "${sandbox.tarball}"`)).toContain(
    "No problems found",
  );
});
