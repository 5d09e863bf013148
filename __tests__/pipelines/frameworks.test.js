const { mkdirSync, symlinkSync } = require("node:fs");
const { join } = require("node:path");
const { recipe } = require("./support/recipes.js");
const { useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("hosts");

const IMPORT = 'import { Builder, Value } from "babel-plugin-derive/decorators";';

describe.each(["module:@react-native/babel-preset", "babel-preset-expo"])("under %s", (preset) => {
  const USE = 'const user = User.builder().name("Ann").build(); console.log(String(user), user.getAge());';
  const SOURCES = {
    "before.ts": `${IMPORT} @Builder @Value export class User { name!: string; #age = 1; } ${USE}`,
    "after.ts": `${IMPORT} export @Builder @Value class User { name!: string; #age = 1; } ${USE}`,
    "after.js": `// @flow\n${IMPORT} export @Builder @Value class User { name: string; #age: number = 1; } ${USE}`,
  };

  test("TypeScript and Flow classes compile and run", () => {
    const config = recipe("React Native and Expo").files["babel.config.js"];
    const project = sandbox.project({
      ...SOURCES,
      "babel.config.js": config.replace("module:@react-native/babel-preset", preset),
      "run.js": `for (const name of ${JSON.stringify(Object.keys(SOURCES))}) {
        const { code } = require("@babel/core").transformFileSync(name, { caller: { name: "metro", platform: "ios" } });
        new Function("exports", "require", code)({}, require);
      }`,
    });
    expect(project.run("node run.js").split("\n")).toEqual(Array(3).fill('User { name: "Ann" } 1'));
  });
});

test.each([
  ["its sources", "./src/base.ts", ""],
  ["what tsc emits", { types: "./dist/base.d.ts", default: "./src/base.ts" }, "tsc -p models && "],
])(
  "in a workspace whose package exports %s, its own run names the fix that the other needs",
  (_, exports, emit) => {
    const compilerOptions = { strict: true, module: "nodenext", types: [] };
    const project = sandbox.project({
      "models/package.json": JSON.stringify({ name: "models", type: "module", exports }),
      "models/tsconfig.json": JSON.stringify({
        compilerOptions: { ...compilerOptions, declaration: true, emitDeclarationOnly: true, outDir: "dist" },
      }),
      "models/src/base.ts": `${IMPORT} @Builder @Value export class Base { id!: number; }\n`,
      "app/package.json": '{ "type": "module" }',
      "app/tsconfig.json": JSON.stringify({ compilerOptions: { ...compilerOptions, noEmit: true } }),
      "app/src/main.ts": `${IMPORT} import { Base } from "models";
      @Builder @Value export class User extends Base { name!: string; }
      const user = User.builder().id(1).name("Ann").build();
      console.log(user.getId(), user.toString());`,
      "app/build.mjs": recipe("esbuild", "bundlers.md").files["build.mjs"],
    });
    mkdirSync(join(project.root, "node_modules"));
    symlinkSync(join(project.root, "models"), join(project.root, "node_modules/models"), "junction");

    const { status, stderr } = project.attempt("babel-derive types -p models -p app");
    expect(status).toBe(0);
    expect(project.attempt(`${emit}tsc -p app`).stdout).toContain("TS2339");

    project.run(/Run "(.*)" once/.exec(stderr)[1]);
    expect(project.run(`${emit}tsc -p app && cd app && node build.mjs && node dist/main.js`)).toBe(
      '1 User { id: 1, name: "Ann" }',
    );
  },
);
