const { PACKAGE_ROOT, createProject, model, tool } = require("./project.js");

const COMPILERS = ["typescript", "typescript-6", "typescript-7"];
const RESOLUTIONS = [
  { module: "nodenext", moduleResolution: "nodenext" },
  { module: "preserve", moduleResolution: "bundler" },
];

describe.each(RESOLUTIONS)("under $moduleResolution resolution", (resolution) => {
  test.each(COMPILERS)("%s picks up the sidecar of every kind of source", (compiler) => {
    const compilerOptions = {
      ...resolution,
      strict: true,
      noEmit: true,
      jsx: "preserve",
      target: "es2022",
      lib: ["es2022"],
      types: [],
    };
    const project = createProject({
      "package.json": { type: "module" },
      "tsconfig.json": { compilerOptions, include: ["src"] },
      "src/user.ts": model("A", "a"),
      "src/user.tsx": model("B", "b"),
      "src/user.mts": model("C", "c"),
      "src/user.cts": model("D", "d"),
      "src/view.tsx": model("E", "e"),
      "src/main.ts": `
        import { A } from "./user.js";
        import { B } from "./user.jsx";
        import { C } from "./user.mjs";
        import { D } from "./user.cjs";
        import { E } from "./view.js";
        export const all: string[] = [new A().getA(), new B().getB(), new C().getC(), new D().getD(), new E().getE()];
        // @ts-expect-error
        new A().getB();
      `,
    });
    expect(project.run("types")).toMatchObject({ status: 0, stderr: "" });
    expect(project.node([tool(compiler, "bin/tsc")])).toMatchObject({ status: 0, stdout: "" });
  });
});

test("user.tsx takes over the plain name once user.ts is gone", () => {
  const project = createProject({ "user.ts": model("A", "a"), "user.tsx": model("B", "b") });
  project.run("types");
  expect(project.sidecars()).toEqual(["user.derive.d.ts", "user.tsx.derive.d.ts"]);
  project.remove("user.ts");
  project.run("types");
  expect(project.sidecars()).toEqual(["user.derive.d.ts"]);
  expect(project.read("user.derive.d.ts")).toContain("getB()");
});

describe.each([[[]], [["--inline"]]])("the output of types %j", (flags) => {
  const builder = model("Server", "host").replaceAll("Getter", "Builder");

  test("passes Prettier, whatever its style", () => {
    const restyle = (source) => source.replaceAll('"', "'").replaceAll(";", "").replace("  ", "\t");
    const project = createProject({
      ".prettierrc": { singleQuote: true, semi: false, useTabs: true },
      "src/user.ts": restyle(model()),
      "src/server.ts": restyle(builder),
    });
    expect(project.run("types", ...flags).stdout).toContain("2 written");
    expect(project.node([tool("prettier", "bin/prettier.cjs"), "--check", "src"])).toMatchObject({
      status: 0,
      stderr: "",
    });
  });

  test.each([
    ["strict rules", "tseslint.configs.strict, tseslint.configs.stylistic"],
    ["no rules", '{ files: ["**/*.ts"], languageOptions: { parser: tseslint.parser } }'],
  ])("passes ESLint with %s", (_, configs) => {
    const project = createProject({
      "eslint.config.js": `const tseslint = require("typescript-eslint"); module.exports = [${configs}].flat();`,
      "src/user.ts": model(),
      "src/server.ts": builder,
    });
    project.link("node_modules/typescript-eslint", `${PACKAGE_ROOT}/node_modules/typescript-eslint`);
    expect(project.run("types", ...flags).stdout).toContain("2 written");
    expect(project.node([tool("eslint", "bin/eslint.js"), "src"])).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
  });
});
