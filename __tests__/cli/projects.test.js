const { CLI, createProject, model } = require("./project.js");

const FIELDS = 'import { Fields } from "babel-plugin-derive/decorators";\n';
const BASE = `${FIELDS}@Fields export class Base { a = 0; }`;
const subclassOf = (specifier) =>
  `${FIELDS}import { Base } from "${specifier}"; @Fields export class Sub extends Base { z = 0; }`;

test("follows references to any depth, and round a circle", () => {
  const project = createProject({
    "tsconfig.json": { files: [], references: [{ path: "./app.json" }, { path: "empty" }] },
    "app.json": { include: ["app"], references: [{ path: "lib" }] },
    "empty/tsconfig.json": { files: [], references: [{ path: ".." }] },
    "lib/tsconfig.json": {},
    ...Object.fromEntries(["app", "lib", "other"].map((folder) => [`${folder}/user.ts`, model()])),
  });
  expect(project.run("types")).toEqual({
    status: 0,
    stdout: "2 source files: 2 written, 0 removed, 0 up to date\n",
    stderr: "",
  });
  expect(project.sidecars()).toEqual(["app/user.derive.d.ts", "lib/user.derive.d.ts"]);
});

test("takes -p more than once, and serves a shared file once", () => {
  const project = createProject({
    ...Object.fromEntries(["c", "d", "common"].map((folder) => [`${folder}/user.ts`, model()])),
    "c/tsconfig.json": { include: [".", "../common"] },
    "d/tsconfig.json": { include: [".", "../common"] },
  });
  expect(project.run("types", "-p", "c", "-p", "d").stdout).toContain("3 source files: 3 written");
  expect(project.run("types", "-p", "c", "-p", "d", "--check", "d/user.ts").stdout).toContain(
    "1 source file: 0 stale",
  );
});

describe("a file that tsc reaches by import", () => {
  const files = {
    "tsconfig.json": { files: ["main.ts"], compilerOptions: { paths: { "@/*": ["./lib/*"] } } },
    "main.ts":
      '/// <reference path="e.ts" />\nexport * from "./a.js"; import("./lib"); import "@/c"; import d = require("./d");',
    "lib/index.ts": 'import type { User } from "./b";',
    ...Object.fromEntries(
      ["a", "lib/b", "lib/c", "d", "e", "unreached"].map((stem) => [`${stem}.ts`, model()]),
    ),
  };

  test("gets a sidecar, and the way to let tsc see it is named", () => {
    const project = createProject(files);
    expect(project.run("types").stderr).toMatch(
      /does not include \S+ and 4 more.* Add "\*\*\/\*\.derive\.d\.\*" to "include"/,
    );
    expect(project.sidecars()).toEqual(
      ["a", "d", "e", "lib/b", "lib/c"].map((stem) => `${stem}.derive.d.ts`),
    );

    project.write("tsconfig.json", { ...files["tsconfig.json"], include: ["**/*.derive.d.*"] });
    project.remove("a.ts");
    expect(project.run("types")).toMatchObject({ stdout: expect.stringContaining("1 removed"), stderr: "" });
  });

  test("gets a region, which needs nothing more", () => {
    const project = createProject(files);
    expect(project.run("types", "--inline")).toMatchObject({ status: 0, stderr: "" });
    expect(project.read("lib/b.ts")).toContain("getName()");
  });

  test("is declared as the project that includes it would", () => {
    const project = createProject({
      "lib/tsconfig.json": {},
      "lib/base.ts": BASE,
      "lib/unreached.ts": model(),
      "app/tsconfig.json": {},
      "app/sub.ts": subclassOf("../lib/base.js"),
    });
    expect(project.node([CLI, "types"], "app").stderr).toContain('Add "../lib/**/*.derive.d.*" to "include"');
    expect(project.sidecars()).toEqual(["app/sub.derive.d.ts", "lib/base.derive.d.ts"]);
    expect(project.run("types", "-p", "lib").stdout).toContain("1 written, 0 removed, 1 up to date");
  });
});

test.each([
  ["a pattern", { imports: { "#src/*": "./src/*" } }, {}, "#src/base.js"],
  ["conditions", { imports: { "#base": { types: "./gone.d.ts", import: "./src/base.ts" } } }, {}, "#base"],
  [
    "a custom condition",
    { imports: { "#base": { source: "./src/base.ts", default: "./x.js" } } },
    { customConditions: ["source"] },
    "#base",
  ],
  ["the output folder", { imports: { "#*": "./dist/*.js" } }, { outDir: "dist", rootDir: "src" }, "#base"],
  ["the package's own name", { name: "app", exports: { "./base": "./src/base.ts" } }, {}, "app/base"],
])("finds a base through package.json, by %s", (_, manifest, compilerOptions, specifier) => {
  const project = createProject({
    "package.json": manifest,
    "tsconfig.json": { compilerOptions },
    "src/base.ts": BASE,
    "src/sub.ts": subclassOf(specifier),
  });
  expect(project.run("types").status).toBe(0);
  expect(project.read("src/sub.derive.d.ts")).toContain('["a", "z"]');
});

describe("JavaScript", () => {
  const files = Object.fromEntries(
    ["a.js", "a.jsx", "b.mjs", "c.cjs", "d.ts", "d.js"].map((name) => [name, model()]),
  );

  test("is passed over without allowJs", () => {
    const project = createProject(files);
    expect(project.run("types").stdout).toContain("1 source file: 1 written");
  });

  test("is served by a jsconfig.json, but not where it is the output of a source beside it", () => {
    const project = createProject({ ...files, "jsconfig.json": {} });
    project.remove("tsconfig.json");
    expect(project.run("types").stdout).toContain("5 source files: 5 written");
    project.remove("b.mjs");
    project.run("types");
    expect(project.sidecars()).toEqual([
      "a.derive.d.ts",
      "a.jsx.derive.d.ts",
      "c.derive.d.cts",
      "d.derive.d.ts",
    ]);
  });
});
