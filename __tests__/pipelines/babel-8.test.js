const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { describeFixtureMatrix } = require("./support/fixture-matrix.js");
const { recipe, recipeFiles } = require("./support/recipes.js");
const { PRINTED, SAMPLE } = require("./support/sample.js");
const { useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("babel-8");

test("the tools are Babel 8 on Node.js 24", () => {
  expect(sandbox.project({}).run("node --version && babel --version")).toMatch(
    /^v24\..*\n.*@babel\/core 8\./,
  );
});

test("@babel/cli compiles the program, with its inline declarations", () => {
  const project = sandbox.project({ ...recipeFiles("@babel/cli"), ...SAMPLE, "tsconfig.json": "{}" });
  project.run(`babel-derive types --inline && ${recipe("@babel/cli").command}`);
  expect(project.read("src/model.ts")).toContain("newCircle");
  expect(project.run("node dist/main.js")).toBe(PRINTED);
});

test("Vite builds the program", () => {
  const { files, command } = recipe("Vite", "bundlers.md");
  const project = sandbox.project({ ...files, ...SAMPLE });
  project.run(command);
  const [bundle] = readdirSync(join(project.root, "dist/assets"));
  const page = "globalThis.document = { createElement: () => ({ relList: { supports: () => true } }) };";
  project.write({ "page.mjs": `${page}\n${project.read(`dist/assets/${bundle}`)}` });
  expect(project.run("node page.mjs")).toBe(PRINTED);
});

describe("babel-derive", () => {
  const main = `import { Builder } from "./derive";
    @Builder export class Box<T extends object = object> { item!: T; pick?: (from: T[]) => Map<string, T>; }`;
  const create = () =>
    sandbox.project({ ...recipeFiles("importSources"), "src/main.ts": main, "tsconfig.json": "{}" });

  test("types reads the config and writes the declarations", () => {
    const project = create();
    project.run("babel-derive types && babel-derive types --check");
    expect(project.read("src/main.derive.d.ts")).toMatch(/builder<T extends object = object/);
  });

  test("expand prints the members and keeps the types", () => {
    const expanded = create().run("babel-derive expand src/main.ts");
    expect(expanded).toContain("static builder(");
    expect(expanded).toContain("pick?: (from: T[]) => Map<string, T>;");
    expect(expanded).not.toContain("@Builder export");
  });
});

describeFixtureMatrix(sandbox);
