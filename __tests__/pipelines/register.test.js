const { join } = require("node:path");
const { COMPANION, CONFIG_WITHOUT_SCHEMA, WITHOUT_SCHEMA } = require("./support/sample.js");
const { INSTALL_TIMEOUT, useSandbox } = require("./support/sandbox.js");
const { nodeFolder } = require("./support/tools.js");

const withTsx = useSandbox("hosts");
const withoutTsx = useSandbox("babel-7");
const withBabel8 = useSandbox("babel-8");

const VERSIONS = [20, 22, 24, 26];
const NODE = {};
beforeAll(() => {
  for (const version of VERSIONS) NODE[version] = `"${join(nodeFolder(version), "node")}"`;
}, INSTALL_TIMEOUT);

const REGISTER = "--import babel-plugin-derive/register";
const IMPORT = 'import { Builder, Value } from "babel-plugin-derive/decorators";';
const BABEL_CONFIG = { "babel.config.json": '{ "presets": ["@babel/preset-typescript"] }' };

const FILES = {
  "base.ts": `${IMPORT}
@Builder @Value
export class Base {
  constructor(readonly id: number) {}
  fail(): never {
    throw new Error("here");
  }
}`,
  "users/index.ts": `${IMPORT}
import { Base } from "../base.js";
@Builder @Value
export class User extends Base {
  name!: string;
  refuse(): never {
    return this.fail();
  }
}`,
  "main.ts": `import { User } from "./users";
const user: User = User.builder().id(1).name("Ann").build();
console.log(typeof require, String(user));
user.refuse();`,
};

function expectToRun(project, command, type) {
  const { stdout, stderr } = project.attempt(`${command} main.ts`);
  expect({ stdout, stderr }).toEqual({
    stdout: `${type === "commonjs" ? "function" : "undefined"} User { id: 1, name: "Ann" }\n`,
    stderr: expect.stringMatching(/at .*base\.ts:6:11\)\n.*users.index\.ts:7:17\)\n.*main\.ts:4:6/),
  });
  expect(stderr).not.toContain("Warning");
}

const manifest = (type) => ({ "package.json": JSON.stringify({ type }) });

describe.each(VERSIONS)("on Node.js %i", (version) => {
  test("imports find a source through package.json's imports, with a query, and by a file: URL", () => {
    const project = withoutTsx.project({
      ...BABEL_CONFIG,
      "package.json": JSON.stringify({ type: "module", imports: { "#lib/*": "./lib/*" } }),
      "lib/p.ts": `${IMPORT} @Value export class P { url: string = import.meta.url.split("/").pop()!; }`,
      "lib/old.cts": `${IMPORT} @Value export class P { url = "old"; }`,
      "required.cts": 'export const { P } = require("#lib/old.cjs");',
      "main.ts": `for (const name of ["#lib/p.js", "./lib/p.js?v=1", new URL("lib/p.js", import.meta.url).href, "./required.cjs"])
        console.log(new (await import(name)).P().getUrl());`,
    });
    expect(project.run(`${NODE[version]} ${REGISTER} main.ts`)).toBe("p.ts\np.ts?v=1\np.ts\nold");
  });

  test("another hook on _compile applies too, before or after", () => {
    const hook = (from, to) => `const { prototype } = require("node:module"); const { _compile } = prototype;
      prototype._compile = function (code, filename, ...rest) {
        return _compile.call(this, filename.endsWith("model.ts") ? code.replace("${from}", "${to}") : code, filename, ...rest);
      };`;
    const project = withoutTsx.project({
      ...BABEL_CONFIG,
      ...manifest("commonjs"),
      "first.cjs": hook("ONE", "1"),
      "last.cjs": hook("TWO", "2"),
      "model.ts": `${IMPORT} @Value export class A { text: string = "ONE TWO"; }`,
      "main.js": 'console.log(new (require("./model.ts").A)().getText());',
    });
    expect(project.run(`${NODE[version]} --import ./first.cjs ${REGISTER} --import ./last.cjs main.js`)).toBe(
      "1 2",
    );
  });

  if (version > 20) {
    test("mock.module replaces a source", () => {
      const project = withoutTsx.project({
        ...manifest("module"),
        "plain.ts": 'export const name: string = "real";',
        "user.ts": `${IMPORT} import { name } from "./plain.js"; @Value export class User { name = name; }`,
        "main.ts": `import { mock } from "node:test";
          mock.module("./plain.ts", { namedExports: { name: "mock" } });
          console.log(String(new (await import("./user.ts")).User()));`,
      });
      expect(project.run(`${NODE[version]} --experimental-test-module-mocks ${REGISTER} main.ts`)).toBe(
        'User { name: "mock" }',
      );
    });

    test("with neither a Babel config nor tsx, Node.js strips the types", () => {
      expectToRun(
        withoutTsx.project({ ...FILES, ...manifest("module") }),
        `${NODE[version]} ${REGISTER}`,
        "module",
      );
    });
  }

  describe.each(["module", "commonjs"])("in a package of type %s", (type) => {
    test("with a Babel config", () => {
      expectToRun(
        withoutTsx.project({ ...FILES, ...manifest(type), ...BABEL_CONFIG }),
        `${NODE[version]} ${REGISTER}`,
        type,
      );
    });

    // Node.js 20 and 24 stand for the two kinds of hook.
    const isThorough = version === 20 || version === 24;
    test.each(
      [
        ["installed", () => REGISTER],
        ["loaded first", () => `--import tsx ${REGISTER}`],
        ["loaded last", () => `${REGISTER} --import tsx`],
        ["as the command", () => `"${withTsx.tool("tsx/dist/cli.mjs")}" ${REGISTER}`],
      ].filter((_, index) => isThorough || index === 1),
    )("with tsx %s", (_, flags) => {
      expectToRun(withTsx.project({ ...FILES, ...manifest(type) }), `${NODE[version]} ${flags()}`, type);
    });
  });

  test("where package.json has no type, the syntax decides", () => {
    expectToRun(withoutTsx.project({ ...FILES, ...BABEL_CONFIG }), `${NODE[version]} ${REGISTER}`, "module");
  });

  test("node --test runs decorated sources", () => {
    const suite = `import assert from "node:assert"; import { test } from "node:test"; import { Base } from "./base.js";
      test("compares", () => assert(Base.builder().id(1).build().equals(new Base(1))));`;
    const project = withoutTsx.project({
      ...FILES,
      ...manifest("module"),
      ...BABEL_CONFIG,
      "base.test.ts": suite,
    });
    expect(project.run(`${NODE[version]} ${REGISTER} --test base.test.ts`)).toMatch(/compares[^]*pass 1/);
  });

  test("an ES module imports names from CommonJS, which has the real require", () => {
    const project = withoutTsx.project({
      ...BABEL_CONFIG,
      "base.ts": FILES["base.ts"],
      "legacy.cts": `${IMPORT} import { Base } from "./base.js";
        @Value export class Old extends Base { isCached = __filename in require.cache; }`,
      "main.mts": 'import { Old } from "./legacy.cjs"; console.log(String(new Old(1)));',
    });
    expect(project.run(`${NODE[version]} ${REGISTER} main.mts`)).toBe("Old { id: 1, isCached: true }");
  });

  test("JavaScript needs nothing but Babel, and takes importSources from its config", () => {
    const project = withoutTsx.project({
      "babel.config.json": '{ "plugins": [["derive", { "importSources": ["./derive.mjs"] }]] }',
      "derive.mjs": 'export * from "babel-plugin-derive/decorators";',
      "main.mjs":
        '#!/usr/bin/env node\nimport { Value } from "./derive.mjs"; @Value class A { x = 1; } console.log(String(new A()));',
    });
    expect(project.run(`${NODE[version]} ${REGISTER} main.mjs`)).toBe("A { x: 1 }");
  });

  test("beside tsx, the paths and the JSX of the tsconfig hold", () => {
    const project = withTsx.project({
      ...manifest("module"),
      "tsconfig.json": '{ "compilerOptions": { "jsx": "react-jsx", "paths": { "@/*": ["./*"] } } }',
      "view.tsx": `${IMPORT} @Value export class View { tag = (<b />).type; }`,
      "main.ts": 'import { View } from "@/view"; console.log(String(new View()));',
    });
    expect(project.run(`${NODE[version]} --import tsx ${REGISTER} main.ts`)).toBe('View { tag: "b" }');
  });

  test("a misuse shows its code frame", () => {
    const project = withoutTsx.project({
      ...BABEL_CONFIG,
      "main.ts": `${IMPORT}\n@Value({ nope: 1 }) class A {}`,
    });
    expect(project.attempt(`${NODE[version]} ${REGISTER} main.ts`)).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("> 2 | @Value({ nope: 1 })"),
    });
  });
});

describe("with neither a Babel config nor tsx", () => {
  test("Node.js 24 strips the types, after Babel 8", () => {
    expectToRun(withBabel8.project({ ...FILES, ...manifest("module") }), `${NODE[24]} ${REGISTER}`, "module");
  });

  test("Node.js 26 says what to install for an enum", () => {
    const { stderr } = withoutTsx
      .project({ "main.ts": "enum A { B }" })
      .attempt(`${NODE[26]} ${REGISTER} main.ts`);
    expect(stderr).toMatch(/main\.ts has an enum.*Run "npm install --save-dev tsx"/);
  });

  test("Node.js 20 says what to install", () => {
    const { stderr } = withoutTsx.project(FILES).attempt(`${NODE[20]} ${REGISTER} main.ts`);
    expect(stderr).toContain('Nothing can strip the types of main.ts. Run "npm install --save-dev tsx"');
  });
});

test("Babel 8 runs the project's config", () => {
  expectToRun(
    withBabel8.project({ ...FILES, ...manifest("commonjs"), ...BABEL_CONFIG }),
    `${NODE[24]} ${REGISTER}`,
    "commonjs",
  );
});

test("a file with only Json.of is expanded, under the Babel config's jsonSchema", () => {
  const project = withoutTsx.project({ ...CONFIG_WITHOUT_SCHEMA, "main.ts": COMPANION });
  expect(project.run(`${NODE[26]} ${REGISTER} main.ts`)).toMatch(WITHOUT_SCHEMA);
});

describe("without the plugin", () => {
  const files = { ...manifest("module"), "main.ts": `${IMPORT} @Value class A { x = 1; }` };

  test("lowered decorators say how to enable it", () => {
    const { stderr } = withTsx
      .project(files)
      .attempt("esbuild main.ts --target=es2022 --outfile=out.js && node out.js");
    expect(stderr).toMatch(/@Value was reached at run time.*babel-plugin-derive\/register/);
  });

  test("where nothing lowers them, the error is the one that the manual names", () => {
    const project = withTsx.project(files);
    for (const command of [`${NODE[24]} main.ts`, "esbuild main.ts --outfile=out.js && node out.js"]) {
      expect(project.attempt(command).stderr).toContain("SyntaxError: Invalid or unexpected token");
    }
  });
});
