const { readdirSync } = require("node:fs");
const { join } = require("node:path");
const { stripVTControlCharacters } = require("node:util");
const { eventually } = require("./support/eventually.js");
const { recipe } = require("./support/recipes.js");
const { COMPANION, PRINTED, SAMPLE, WITHOUT_SCHEMA } = require("./support/sample.js");
const { useSandbox } = require("./support/sandbox.js");
const { toolNames } = require("./support/tools.js");

const sandbox = useSandbox("hosts");

const SIDECAR = "src/model.derive.d.ts";
const FILES = {
  ...SAMPLE,
  "tsconfig.json": '{ "include": ["src"] }',
  "src/model.ts": SAMPLE["src/model.ts"].replace(
    "port = 8080;",
    '$&\n  fail(): never {\n    throw new Error("here");\n  }',
  ),
  "src/main.ts": `${SAMPLE["src/main.ts"]}new Server().fail();\n`,
};
const THROWING_LINE = FILES["src/model.ts"].split("\n").findIndex((line) => line.includes("throw")) + 1;

/** The setting that makes every package external, as a library's or a server's build has it. */
const EXTERNAL = {
  Vite: 'build: { ssr: "src/main.ts", sourcemap: true, rolldownOptions: { external: [/node_modules/, /^[^./]/], output: { entryFileNames: "main.js", format: "cjs" } } },',
  Rolldown: "external: [/^babel-plugin-derive/, /node_modules/],",
  Rollup: "external: [/^[^./]/, /node_modules/],",
  esbuild: 'packages: "external",',
  tsup: "skipNodeModulesBundle: true,",
  webpack: 'externalsType: "commonjs", externals: [/^[^./]/],',
  Rspack: 'externalsType: "commonjs", externals: [/^[^./]/],',
};

function create(bundler, { options = "", setting = "", files } = {}) {
  const { files: configs, command } = recipe(bundler, "bundlers.md");
  const [name, config] = Object.entries(configs)[0];
  const project = sandbox.project({
    ...configs,
    ...FILES,
    [name]: config.replace(/^ {2}\w*[pP]lugins:/m, `${setting}$&`).replace("derive()", `derive(${options})`),
    ...files,
  });
  const build = (variables = "") => {
    const { status, stdout, stderr } = project.attempt(variables + command);
    return { status, output: stdout + stderr };
  };
  return { ...project, build };
}

describe.each(Object.keys(EXTERNAL))("%s", (bundler) => {
  test("the recipe installs only packages that are tested", () => {
    const names = recipe(bundler, "bundlers.md").packages.map((name) => name.replace(/@\d+$/, ""));
    expect(toolNames("hosts")).toEqual(expect.arrayContaining(names));
  });

  test("bundles the run time though packages are external, maps to the source, and tells of stale types", () => {
    const project = create(bundler, { setting: EXTERNAL[bundler] });
    expect(project.build()).toEqual({ status: 0, output: expect.not.stringContaining("stale") });
    expect(project.read("dist/main.js")).not.toMatch(/(from|require\()\s*["']/);
    const { stdout, stderr } = project.attempt("node --enable-source-maps dist/main.js");
    expect(stdout.trim()).toBe(PRINTED);
    expect(stderr).toMatch(new RegExp(`at .*src/model\\.ts:${THROWING_LINE}:`));

    project.edit("src/model.ts", "port = 8080;", "port!: number;");
    expect(project.build()).toEqual({
      status: 0,
      output: expect.stringMatching(/model\.derive\.d\.ts were stale/),
    });
    expect(project.read(SIDECAR)).toContain('required: "host" | "port"');
  });

  test("a type without a reader fails the build only if the bundle has the file", () => {
    const files = {
      "src/place.ts": "export interface Place { city: string }",
      "src/trip.ts": `import { Json } from "babel-plugin-derive/decorators";
        import type { Place } from "./place.js";
        @Json export class Trip { to!: Place; }`,
    };
    const project = create(bundler, { files });
    const output = expect.stringContaining("Json.of<Place>()");
    expect(project.build()).toEqual({ status: 0, output });
    project.write({ "src/main.ts": 'import { Trip } from "./trip";\nconsole.log(Trip);' });
    expect(project.build()).toEqual({ status: 1, output });
  });

  test("expands a file that has only Json.of, and takes jsonSchema", () => {
    const files = { "src/main.ts": COMPANION };
    const project = create(bundler, {
      options: "{ jsonSchema: false, types: false }",
      setting: EXTERNAL[bundler],
      files,
    });
    expect(project.build()).toMatchObject({ status: 0 });
    expect(project.run("node dist/main.js")).toMatch(WITHOUT_SCHEMA);
  });

  test("fails on a misuse, with its code frame", () => {
    const misuse = 'import { New } from "babel-plugin-derive/decorators";\n@New({ renam: "of" }) class A {}';
    expect(create(bundler, { files: { "src/main.ts": misuse } }).build()).toEqual({
      status: 1,
      output: expect.stringMatching(/renam[^]*> 2 \| @New/),
    });
  });

  test('under types: "check", fails on a stale declaration and writes nothing', () => {
    const project = create(bundler, { options: '{ types: "check" }' });
    expect(project.build()).toEqual({
      status: 1,
      output: expect.stringContaining("model.derive.d.ts are stale"),
    });
    expect(project.exists(SIDECAR)).toBe(false);
  });
});

const ESBUILD_WATCH = `import derive from "babel-plugin-derive/esbuild";
  import { context } from "esbuild";
  await (await context({ entryPoints: ["src/main.ts"], outdir: "dist", bundle: true, plugins: [derive()] })).watch();`;

test.each([
  ["Rollup", () => [sandbox.tool("rollup/dist/bin/rollup"), "--config", "--watch"]],
  ["Rolldown", () => [sandbox.tool("rolldown/bin/cli.mjs"), "--config", "--watch"]],
  ["webpack", () => [sandbox.tool("webpack/bin/webpack.js"), "--watch", "--mode=development"]],
  ["Rspack", () => [sandbox.tool("@rspack/cli/bin/rspack.js"), "build", "--watch"]],
  ["esbuild", () => ["watch.mjs"]],
])("in watch mode, %s keeps the declarations current and does not complain", async (bundler, args) => {
  const project = create(bundler, { files: { "watch.mjs": ESBUILD_WATCH } });
  const watcher = project.start(...args());
  await eventually(() => expect(project.read("dist/main.js")).toContain("localhost"));
  // A bundler may start to watch only after it has written its output, so the file is saved until it notices.
  let savedAt = 0;
  await eventually(() => {
    if (Date.now() - savedAt > 2000) {
      project.write({ "src/model.ts": FILES["src/model.ts"].replace("port =", "gate =") });
      savedAt = Date.now();
    }
    expect(project.read("dist/main.js")).toMatch(/\bgate\b/);
    expect(project.read(SIDECAR)).toContain("gate(");
  });
  expect(watcher.output()).not.toContain("stale");
});

describe("options", () => {
  test("types: false, and a project without a tsconfig, get no declarations", () => {
    const off = create("esbuild", { options: "{ types: false }" });
    const without = create("esbuild");
    without.run("node -e \"fs.rmSync('tsconfig.json')\"");
    for (const project of [off, without])
      expect([project.build(), project.exists(SIDECAR)]).toEqual([{ status: 0, output: "" }, false]);
  });

  test("project names the tsconfig, and importSources serve code and declarations", () => {
    const project = create("esbuild", {
      options: '{ project: "config", importSources: ["./derive"] }',
      files: {
        "tsconfig.json": '{ "files": [] }',
        "config/tsconfig.json": '{ "include": ["../src"] }',
        "src/derive.ts": 'export * from "babel-plugin-derive/decorators";',
        "src/model.ts": FILES["src/model.ts"].replace("babel-plugin-derive/decorators", "./derive"),
      },
    });
    expect(project.build()).toEqual({ status: 0, output: "" });
    expect(project.attempt("node dist/main.js").stdout.trim()).toBe(PRINTED);
    expect(project.read(SIDECAR)).toContain("newCircle");
  });

  test.each([
    ['helpers: "inline"', { options: '{ helpers: "inline" }' }],
    ["esbuild without a bundle", { setting: 'entryPoints: ["src/model.ts"], bundle: false,' }],
  ])("with %s, the run time is not imported", (_, settings) => {
    const project = create("esbuild", settings);
    expect(project.build().status).toBe(0);
    const [script] = readdirSync(join(project.root, "dist"));
    expect(project.read(`dist/${script}`)).toContain("newCircle");
    expect(project.read(`dist/${script}`)).not.toMatch(/[/-]runtime/);
  });

  test.each([
    ["{ type: false }", 'has no option "type". Did you mean "types"?'],
    ["{ types: true }", 'The option "types" of babel-plugin-derive cannot be true.'],
    ['{ helpers: "imports" }', 'Did you mean "import"?'],
    ["{ project: 1 }", 'The option "project" of babel-plugin-derive must be a path'],
    ['{ project: "gone.json" }', "gone.json does not exist."],
  ])("%s is refused", (options, message) => {
    expect(create("esbuild", { options }).build()).toEqual({
      status: 1,
      output: expect.stringContaining(message),
    });
  });
});

test("a build says nothing of lines that have only moved, and passes on the command's warnings", () => {
  const project = create("esbuild");
  project.build();
  project.edit("src/model.ts", "@Builder", "\n\n@Builder");
  expect(project.build("CI=true ")).toEqual({ status: 0, output: "" });
  project.edit("src/model.ts", /$/, "@ToString class Local {}");
  expect(project.build()).toEqual({
    status: 0,
    output: expect.stringContaining("The declarations cannot reach Local"),
  });
});

test("Babel is not even loaded for files without the decorators", () => {
  const project = create("esbuild", {
    files: { "src/model.ts": "", "src/main.ts": 'export const vendor: string = "babel-plugin-derive";' },
  });
  const report =
    'process.on("exit", () => console.log(Object.keys(require.cache).filter((path) => /@babel.(?!helper-plugin-utils)/.test(path))));';
  project.write({ "report.cjs": report });
  expect(project.run("node --require ./report.cjs build.mjs")).toBe("[]");
});

test("another plugin's virtual module is expanded", () => {
  const source =
    'import { ToString } from "babel-plugin-derive/decorators"; @ToString export class A { x = 1; }';
  const project = create("Rolldown", {
    files: {
      "src/main.ts": 'import { A } from "virtual.js"; console.log(String(new A()));',
      "rolldown.config.mjs": `import derive from "babel-plugin-derive/rolldown";
        const resolveId = (id) => (id === "virtual.js" ? "\\0virtual.js" : null);
        const load = (id) => (id === "\\0virtual.js" ? ${JSON.stringify(source)} : null);
        export default { input: "src/main.ts", output: { dir: "dist" }, plugins: [derive(), { name: "virtual", resolveId, load }] };`,
    },
  });
  expect(project.build().status).toBe(0);
  expect(project.run("node dist/main.js")).toBe("A { x: 1 }");
});

describe("a source that is imported as text stays as it is", () => {
  const RULES =
    'module: { rules: [{ resourceQuery: /raw/, type: "asset/source" }] }, entry: "./src/text.js",';
  test.each(["webpack", "Rspack", "esbuild"])("in %s", (bundler) => {
    const isEsbuild = bundler === "esbuild";
    const project = create(bundler, {
      setting: isEsbuild ? "" : `${RULES} mode: "none",`,
      files: {
        [isEsbuild ? "src/main.ts" : "src/text.js"]:
          `import text from ${isEsbuild ? '"./model.ts" with { type: "text" }' : '"./model.ts?raw"'}; console.log(text);`,
      },
    });
    expect(project.build().status).toBe(0);
    expect(project.run("node dist/main.js")).toBe(FILES["src/model.ts"].trim());
  });
});

test("webpack's require.context leaves out the sidecars", () => {
  const main = 'console.log(require.context(".", false, /model.*\\.ts$/).keys().join());';
  const project = create("webpack", { setting: 'mode: "none",', files: { "src/main.ts": main } });
  expect([project.build().status, project.exists(SIDECAR)]).toEqual([0, true]);
  expect(project.run("node dist/main.js")).toBe("./model.ts");
});

test("rollup-plugin-typescript2 passes generated code from the first build on, and reports the user's error", () => {
  const compilerOptions = {
    strict: true,
    module: "esnext",
    moduleResolution: "bundler",
    target: "es2022",
    types: [],
    skipLibCheck: true,
  };
  const project = create("Rollup", {
    files: { "tsconfig.json": JSON.stringify({ compilerOptions, include: ["src"] }) },
  });
  project.edit("rollup.config.mjs", "rollup-plugin-esbuild", "rollup-plugin-typescript2");
  expect(project.build("CI=1 ")).toMatchObject({ status: 0 });
  expect(project.attempt("node dist/main.js").stdout.trim()).toBe(PRINTED);
  project.edit("src/model.ts", 'throw new Error("here")', "throw nope");
  expect(stripVTControlCharacters(project.build().output)).toMatch(
    new RegExp(`model\\.ts:${THROWING_LINE}:\\d+ - error TS2304`),
  );
});

test("Rolldown's cwd is where the declarations are kept", () => {
  const app = Object.entries(FILES).map(([name, text]) => [`app/${name}`, text]);
  const project = create("Rolldown", {
    setting: 'cwd: import.meta.dirname + "/app",',
    files: Object.fromEntries(app),
  });
  expect(project.build().status).toBe(0);
  expect([project.exists(`app/${SIDECAR}`), project.exists(SIDECAR)]).toEqual([true, false]);
});

test("esbuild maps to a source whose path has a percent sign", () => {
  const project = create("esbuild", {
    files: {
      "src/x%20y/a%20b.ts": FILES["src/model.ts"],
      "src/main.ts": 'export * from "./x%20y/a%20b.ts";',
    },
  });
  expect(project.build().status).toBe(0);
  const { sources } = JSON.parse(project.read("dist/main.js.map"));
  expect(sources.map(decodeURIComponent)).toContain("../src/x%20y/a%20b.ts");
});

test("each entry's types fit its bundler", () => {
  const entries = ["vite", "rollup", "rolldown", "esbuild", "webpack", "rspack"];
  const project = sandbox.project({
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "nodenext", noEmit: true, skipLibCheck: true, types: [] },
    }),
    "config.mts": `${entries.map((name) => `import ${name} from "babel-plugin-derive/${name}";`).join("\n")}
      vite({ types: "check" }) satisfies import("vite").PluginOption;
      rollup() satisfies import("rollup").Plugin;
      rolldown() satisfies import("rolldown").Plugin;
      esbuild() satisfies import("esbuild").Plugin;
      webpack() satisfies import("webpack").WebpackPluginInstance;
      rspack() satisfies import("@rspack/core").RspackPluginInstance;
      // @ts-expect-error: no such value
      vite({ types: true });`,
  });
  expect(project.run("tsc")).toBe("");
});
