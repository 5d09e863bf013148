const { CLI, createProject, model } = require("./project.js");

const SOURCES = [
  "root.ts",
  "src/a.ts",
  "src/a.test.ts",
  "src/deep/b.ts",
  "src/.hidden/c.ts",
  "src/node_modules/d.ts",
  "out/e.ts",
];

function withSources(files) {
  return createProject({ ...Object.fromEntries(SOURCES.map((name) => [name, model()])), ...files });
}

test.each([
  ["no options", "// nothing yet\n", ["out/e", "root", "src/a", "src/a.test", "src/deep/b"]],
  ["outDir", { compilerOptions: { outDir: "out" } }, ["root", "src/a", "src/a.test", "src/deep/b"]],
  ["a BOM, comments and commas", '\uFEFF{ /* c */ "include": ["src/deep",], // c\n}', ["src/deep/b"]],
  [
    "nulls",
    {
      include: null,
      files: null,
      exclude: ["src"],
      references: null,
      compilerOptions: { paths: null, outDir: null },
    },
    ["out/e", "root"],
  ],
  ["a null over what it extends", { extends: "./config/base", include: null }, ["src/deep/b"]],
  ["UTF-16", Buffer.from('\uFEFF{ "include": ["src/deep"] }', "utf16le"), ["src/deep/b"]],
  ["big-endian UTF-16", Buffer.from('\uFEFF{ "include": ["src/deep"] }', "utf16le").swap16(), ["src/deep/b"]],
  ["comment marks in strings", '{ "include": ["src/**/b.ts", "out//e.ts", "a,]"] }', ["out/e", "src/deep/b"]],
  ["exclude", { include: ["src"], exclude: ["**/*.test.ts", "src/deep"] }, ["src/a"]],
  ["an exclude of one level", { include: ["src"], exclude: ["src/*.ts"] }, ["src/deep/b"]],
  ["wildcard folders", { include: ["*/deep/*.ts", "*.ts"] }, ["root", "src/deep/b"]],
  ["a named dot folder", { include: ["src/**/.hidden/*"] }, ["src/.hidden/c"]],
  ["files", { files: ["src/a.ts"], include: ["out"], exclude: ["src"] }, ["out/e", "src/a"]],
  ["extends", { extends: "./config/base" }, ["src/deep/b"]],
])("serves the files of a tsconfig with %s", (_, tsconfig, stems) => {
  const project = withSources({
    "tsconfig.json": tsconfig,
    "config/base.json": { include: ["../src/deep"] },
  });
  expect(project.run("types").status).toBe(0);
  expect(project.sidecars()).toEqual(stems.map((stem) => `${stem}.derive.d.ts`));
});

test.each([
  ["a file", ["-p", "config/tsconfig.json"], ""],
  ["a folder", ["--project", "config"], ""],
  ["nothing, from a subfolder", [], "config/nested"],
])("finds the project from %s", (_, args, folder) => {
  const project = withSources({ "config/tsconfig.json": { include: ["../out"] }, "config/nested/empty": "" });
  expect(project.node([CLI, "types", ...args], folder).status).toBe(0);
  expect(project.sidecars()).toEqual(["out/e.derive.d.ts"]);
});

test("leaves alone the sidecars of another project, and copies in the output folder", () => {
  const project = withSources({ "app.json": { exclude: ["**/*.test.ts", "out"] } });
  project.run("types");
  project.remove("out/e.ts");
  expect(project.run("types", "-p", "app.json").stdout).toContain("0 removed");
  expect(project.sidecars()).toEqual(expect.arrayContaining(["out/e.derive.d.ts", "src/a.test.derive.d.ts"]));
});

test("follows linked folders, and gets out of a loop", () => {
  const project = createProject({ "tsconfig.json": { include: ["src"] }, "common/user.ts": model() });
  project.link("src/common", "../common");
  project.link("src/loop", ".");
  project.link("src/dangling.ts", "nowhere.ts");
  expect(project.run("types")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("1 source file: 1 written"),
  });
});

test.each([
  [{ references: [{ path: "./app.json" }] }, "references of tsconfig.json: app.json does not exist"],
  [{ references: ["./app.json"] }, '"references" must be a list like'],
  [{ include: "src" }, 'Cannot read tsconfig.json: "include" must be a list of strings'],
  ["[]", "Cannot read tsconfig.json: it must hold an object"],
  ['{\n  "include": ["src"\n  "exclude": []\n}', "Cannot read tsconfig.json:3:3: it is not valid JSON"],
  [{ extends: "./missing.json" }, "'./missing.json' not found"],
  [{ compilerOptions: { paths: { "a/*/*": ["./a"] } } }, 'Cannot use "paths" of tsconfig.json'],
])("exits 2 for the tsconfig %j", (tsconfig, message) => {
  const project = withSources({ "tsconfig.json": tsconfig });
  expect(project.run("types")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(project.sidecars()).toEqual([]);
});

test.each([
  [{ "tsconfig.json": { files: ["user.ts"] } }, "tsconfig.json does not include user.derive.d.ts"],
  [{ "tsconfig.json": { exclude: ["**/*.d.ts"] } }, "tsconfig.json does not include user.derive.d.ts"],
  [{ "user.derive.ts": "" }, "user.derive.ts hides user.derive.d.ts"],
  [{ "derive.ts": 'export * from "babel-plugin-derive/decorators";' }, "derive.ts re-exports the decorators"],
  [{ "tsconfig.json": { include: ["scr"] } }, "tsconfig.json includes no TypeScript source"],
])("warns that tsc would see nothing with %j", (files, message) => {
  const project = createProject({ "user.ts": model(), ...files });
  expect(project.run("types")).toMatchObject({
    status: 0,
    stderr: expect.stringContaining(`warning: ${message}`),
  });
});

test("a backslash in a path is a slash, as for tsc", () => {
  const project = createProject({
    "tsconfig.json": { extends: ".\\cfg\\base.json" },
    "cfg/base.json": { include: ["..\\src\\models"] },
    "src/models/user.ts": model(),
    "src/other.ts": model(),
  });
  expect(project.run("types")).toMatchObject({ status: 0, stderr: "" });
  expect(project.sidecars()).toEqual(["src/models/user.derive.d.ts"]);
});
