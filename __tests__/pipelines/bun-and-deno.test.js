const { join } = require("node:path");
const { recipe } = require("./support/recipes.js");
const { COMPANION, CONFIG_WITHOUT_SCHEMA, PRINTED, SAMPLE, WITHOUT_SCHEMA } = require("./support/sample.js");
const { INSTALL_TIMEOUT, useSandbox } = require("./support/sandbox.js");
const { installTools } = require("./support/tools.js");

const sandbox = useSandbox("babel-7");
const BINARY = {};
beforeAll(() => {
  const tools = installTools("runtimes");
  // Neither is to fetch a package that it does not find.
  BINARY.bun = `"${join(tools, "bun/bin/bun.exe")}" --no-install`;
  BINARY.deno = `DENO_DIR=.deno "${join(tools, "deno/deno")}" run --cached-only --node-modules-dir=manual`;
}, INSTALL_TIMEOUT);

const IMPORT = 'import { Value } from "babel-plugin-derive/decorators";';

describe("Bun", () => {
  test("--preload expands, keeps decorator metadata and lines, and leaves CommonJS alone", () => {
    const project = sandbox.project({
      "tsconfig.json":
        '{ "compilerOptions": { "experimentalDecorators": true, "emitDecoratorMetadata": true } }',
      "metadata.js":
        "Reflect.metadata = (key, [type]) => () => console.log(key, type.name); module.exports = {};",
      "old.ts": "module.exports = { age: 1 as number };",
      "dot.js": `${IMPORT} @Value export class Dot { x = 1; }`,
      "main.ts": `${IMPORT}
import "./metadata.js";
import { Dot } from "./dot.js";
const Injectable = (_: object) => {};
@Injectable
@Value class Pen {
  constructor(readonly at: Dot) {}
}
console.log(String(new Pen(new Dot())), require("./old.ts").age);
throw new Error("here");`,
    });
    expect(project.attempt(`${BINARY.bun} --preload babel-plugin-derive/register main.ts`)).toMatchObject({
      stdout: "design:paramtypes Dot\nPen { at: Dot { x: 1 } } 1\n",
      stderr: expect.stringMatching(/at .*main\.ts:10:/),
    });
  });

  test("the manual's bunfig.toml serves bun run and bun test", () => {
    const project = sandbox.project({
      ...SAMPLE,
      ...recipe("Bun", "node.md").files,
      "model.test.ts": `import { expect, test } from "bun:test"; import { Shape } from "./src/model";
        test("counts", () => expect(Shape.COUNT).toBe(2));`,
    });
    expect(project.run(`${BINARY.bun} run src/main.ts`)).toBe(PRINTED);
    expect(project.attempt(`${BINARY.bun} test`)).toMatchObject({
      status: 0,
      stderr: expect.stringContaining("1 pass"),
    });
  });

  test("a file with only Json.of is expanded, under the Babel config's jsonSchema", () => {
    const project = sandbox.project({ ...CONFIG_WITHOUT_SCHEMA, "main.ts": COMPANION });
    expect(project.run(`${BINARY.bun} --preload babel-plugin-derive/register main.ts`)).toMatch(
      WITHOUT_SCHEMA,
    );
  });

  test("Bun.build takes the esbuild plugin", () => {
    const build = `import derive from "babel-plugin-derive/esbuild";
      await Bun.build({ entrypoints: ["src/main.ts"], outdir: "dist", naming: "[name].mjs", plugins: [derive()] });`;
    expect(
      sandbox.project({ ...SAMPLE, "build.ts": build }).run(`${BINARY.bun} build.ts && node dist/main.mjs`),
    ).toBe(PRINTED);
  });

  test("without the preload, the error names it", () => {
    expect(sandbox.project(SAMPLE).attempt(`${BINARY.bun} src/main.ts`).stderr).toMatch(
      /^error: @\w+ was reached.*In Bun, put preload/m,
    );
  });
});

describe("Deno", () => {
  const FILES = { ...SAMPLE, "src/main.ts": SAMPLE["src/main.ts"].replace("./model", "./model.ts") };

  test("checks and runs a mirror", () => {
    const project = sandbox.project(FILES);
    project.run("babel-derive expand src --out-dir expanded");
    expect(project.run(`${BINARY.deno} --check expanded/main.ts`)).toBe(PRINTED);
  });

  test.each([
    ["/register", 'import "babel-plugin-derive/register";'],
    ["a decorator", 'import "./src/main.ts";'],
  ])("%s says what to use", (_, main) => {
    const { stderr } = sandbox
      .project({ ...FILES, "main.ts": main })
      .attempt(`${BINARY.deno} --allow-read --allow-env main.ts`);
    expect(stderr).toMatch(/Error: .*Deno.*"babel-derive expand src --out-dir expanded"/);
  });
});
