// A project laid out like create-vite's react-ts template.
const { readdirSync, readFileSync, renameSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/load.js");
const { eventually } = require("./support/eventually.js");
const { recipe } = require("./support/recipes.js");
const { useSandbox } = require("./support/sandbox.js");

const sandbox = useSandbox("hosts");

const compilerOptions = {
  target: "es2023",
  module: "esnext",
  moduleResolution: "bundler",
  allowImportingTsExtensions: true,
  verbatimModuleSyntax: true,
  erasableSyntaxOnly: true,
  moduleDetection: "force",
  noEmit: true,
  noUnusedLocals: true,
  skipLibCheck: true,
  strict: true,
};

const SIDECAR = "src/todo.derive.d.ts";
const TEMPLATE = {
  "package.json": '{ "private": true, "type": "module" }',
  "tsconfig.json": JSON.stringify({
    files: [],
    references: [{ path: "./tsconfig.app.json" }, { path: "./tsconfig.node.json" }],
  }),
  "tsconfig.app.json": JSON.stringify({
    compilerOptions: { ...compilerOptions, jsx: "react-jsx", types: ["vite/client"] },
    include: ["src"],
  }),
  "tsconfig.node.json": JSON.stringify({
    compilerOptions: { ...compilerOptions, types: ["node"] },
    include: ["vite.config.ts"],
  }),
  "vite.config.ts": `import react from "@vitejs/plugin-react";
    import derive from "babel-plugin-derive/vite";
    import { defineConfig } from "vite";
    export default defineConfig({ plugins: [react(), derive()] });`,
  "index.html": '<div id="root"></div><script type="module" src="/src/main.tsx"></script>',
  "src/main.tsx": `import { createRoot } from "react-dom/client";
    import { App } from "./App.tsx";
    createRoot(document.getElementById("root")!).render(<App />);`,
  "src/App.tsx": `import { Getter } from "babel-plugin-derive/decorators";
    import { Todo } from "./todo.ts";
    @Getter export class Theme { colour = "red"; }
    export function App() {
      return <p className={new Theme().getColour()}>{Todo.builder().title("Tea").build().toString()}</p>;
    }`,
  "src/todo.ts": `import { Builder, Value, type Phantom } from "babel-plugin-derive/decorators";
@Builder @Value
export class Todo {
  title!: string;
  tags: string[] = [];
  kind?: Phantom<"todo">;
}
`,
};

const SUITE = `import { renderToStaticMarkup } from "react-dom/server";
  import { expect, test } from "vitest";
  import { App } from "./App.tsx";
  test("renders", () => expect(renderToStaticMarkup(<App />)).toMatch(/^<p class="red">Todo { title: .*Tea/));`;

async function serving(project) {
  project.write({
    "serve.mjs": `import { createServer } from "vite";
      const server = await (await createServer({ server: { host: "127.0.0.1", port: 0 }, clearScreen: false })).listen();
      console.log("Listening on " + server.resolvedUrls.local[0]);`,
  });
  const { output } = project.start("serve.mjs");
  const origin = await eventually(() => /Listening on (\S+)\n/.exec(output())[1]);
  const get = async (path) => (await fetch(new URL(path, origin))).text();
  return { get, output };
}

test("a build that follows tsc says when the types were stale", () => {
  const project = sandbox.project(TEMPLATE);
  expect(project.attempt("babel-derive types && tsc -b && vite build")).toMatchObject({
    status: 0,
    stderr: "",
  });

  project.edit("src/todo.ts", "tags:", "due!: Date;\n  tags:");
  expect(project.attempt("tsc -b && CI=true vite build")).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("src/todo.derive.d.ts were stale and have been rewritten"),
  });
  expect(project.attempt("tsc -b").stdout).toContain('missingFields: "due"');
});

test("a type checker among the plugins finds the declarations written", () => {
  const checker = `{ name: "checker", buildStart: { sequential: true, handler: () => console.log(existsSync("${SIDECAR}")) } }`;
  const config = `import { existsSync } from "node:fs";\n${TEMPLATE["vite.config.ts"].replace("react()", checker)}`;
  expect(sandbox.project({ ...TEMPLATE, "vite.config.ts": config }).run("vite build -l error")).toBe("true");
});

test("the dev server follows edits, and outlives a misuse and a broken tsconfig", async () => {
  const project = sandbox.project(TEMPLATE);
  const { get, output } = await serving(project);
  expect(project.read(SIDECAR)).toContain("getTitle()");
  const [, runtime] = /from "(.*runtime.*)"/.exec(await get("/src/todo.ts"));
  expect(await get(runtime)).toMatch(/^export \{/m);
  expect(await get("/src/App.tsx")).toMatch(/getColour\(\) \{/);

  project.edit("src/todo.ts", "@Builder", "@Builder({ nope: 1 })");
  await eventually(async () =>
    expect((await get("/src/todo.ts")) + output()).toContain("> 2 | @Builder({ nope: 1 })"),
  );
  project.write({ "tsconfig.node.json": "{ include" });
  await eventually(() => expect(output()).toContain("[derive] error: Cannot read tsconfig.node.json"));

  project.write({ ...TEMPLATE, "src/todo.ts": TEMPLATE["src/todo.ts"].replace("tags", "labels") });
  await eventually(() => expect(project.read(SIDECAR)).toContain("getLabels()"));
  await eventually(async () => expect(await get("/src/todo.ts")).toContain("getLabels()"));

  project.write({ "src/unused.ts": TEMPLATE["src/todo.ts"] });
  await eventually(() => expect(project.read("src/unused.derive.d.ts")).toContain("getTags()"));
  expect(output()).not.toMatch(/(reload|update) \S*derive\.d/);
});

test("the dev server shows a misuse's frame once, and expands a package that it bundles beforehand", async () => {
  const project = sandbox.project({
    ...TEMPLATE,
    "vite.config.ts": TEMPLATE["vite.config.ts"].replace(
      "plugins:",
      'optimizeDeps: { include: ["shapes"] }, plugins:',
    ),
    "node_modules/shapes/package.json": '{ "name": "shapes", "type": "module", "exports": "./index.js" }',
    "node_modules/shapes/index.js":
      'import { ToString } from "babel-plugin-derive/decorators";\n@ToString export class Dot { x = 1; }',
    "src/dot.ts": 'export { Dot } from "shapes";',
    "src/wrong.ts": TEMPLATE["src/todo.ts"].replace("@Builder", "@Builder({ nope: 1 })"),
  });
  const { get, output } = await serving(project);
  const [, bundled] = /from "(.*\.vite\/deps\/shapes.*)"/.exec(await get("/src/dot.ts"));
  project.write({ "dot.js": `${await get(bundled)}\nconsole.log(String(new Dot()));` });
  expect(project.run("node dot.js")).toBe("Dot { x: 1 }");

  const overlay = JSON.parse(/const error = (.*)/.exec(await get("/src/wrong.ts"))[1]);
  expect(overlay.message).toMatch(/^[^\n]*"nope"[^\n]*$/);
  expect(overlay.frame).toContain("> 2 | @Builder({ nope: 1 })");
  await eventually(() => expect(output().match(/@Builder\(\{ nope/g)).toHaveLength(1));
});

test("import.meta.glob leaves out the sidecars", () => {
  const project = sandbox.project({
    ...TEMPLATE,
    "src/all.ts": `console.log(Object.keys(import.meta.glob<object>("./t*.ts")), Object.keys(import.meta.glob(["./to*",], { eager: true })));
      console.log('import.meta.glob("./t*.ts")');`,
  });
  project.run("babel-derive types && vite build --ssr src/all.ts");
  expect(project.run("node dist/all.js")).toBe(
    `[ './todo.ts' ] [ './todo.ts' ]\nimport.meta.glob("./t*.ts")`,
  );
});

test("the README's lines make the template's build pass on a fresh clone", () => {
  const readme = readFileSync(join(ROOT, "README.md"), "utf8");
  const [, config, script] = /```js\n(.*\/vite";[^]*?)```[^]*?"build": (".*")/.exec(readme);
  const project = sandbox.project({
    ...TEMPLATE,
    "vite.config.ts": config,
    "package.json": `{ "type": "module", "scripts": { "build": ${script} } }`,
  });
  expect(project.attempt("CI=1 npm run build")).toMatchObject({ status: 0, stderr: "" });
});

test("a region is rewritten once, with no loop of reloads", async () => {
  const project = sandbox.project(TEMPLATE);
  project.run("babel-derive types --inline");
  const { get, output } = await serving(project);
  await get("/src/todo.ts");
  project.edit("src/todo.ts", "tags:", "labels:");
  await eventually(() => expect(project.read("src/todo.ts")).toContain("getLabels()"));

  // Each of these takes a further pass, in which a loop would write again.
  for (const name of ["a", "b", "c"]) {
    project.write({ [`src/${name}.ts`]: TEMPLATE["src/todo.ts"] });
    await eventually(() => expect(project.exists(`src/${name}.derive.d.ts`)).toBe(true));
  }
  expect(output().split("src/todo.ts").length - 1).toBeLessThanOrEqual(3);
});

test("beside `--watch`, every state of a sidecar is whole", async () => {
  const project = sandbox.project(TEMPLATE);
  const command = project.start(
    join(project.root, "../node_modules/babel-plugin-derive/dist/cli.js"),
    "types",
    "--watch",
  );
  const server = await serving(project);
  await eventually(() => expect(command.output()).toContain("Watching"));

  const states = new Set();
  for (let round = 0; round < 10; round++) {
    project.write({ "src/todo.swap": TEMPLATE["src/todo.ts"].replace("tags", `tags${round}`) });
    renameSync(join(project.root, "src/todo.swap"), join(project.root, "src/todo.ts"));
    await eventually(() => {
      const text = project.read(SIDECAR);
      states.add(text);
      expect(text).toContain(`getTags${round}()`);
    });
  }
  for (const text of states) expect(text).toMatch(/^\/\/ @generated[^]*\n\}\n\/\/# sourceMappingURL=\S+\n$/);
  await eventually(() =>
    expect(readdirSync(join(project.root, "src")).filter((name) => name.endsWith(".tmp"))).toEqual([]),
  );
  expect(command.output() + server.output()).not.toContain("error");
});

test("Vitest runs the classes, writes their declarations, and exits", () => {
  const project = sandbox.project({ ...TEMPLATE, "src/App.test.tsx": SUITE });
  const { command } = recipe("Vitest", "bundlers.md");
  expect(project.run(command)).toContain("1 passed");
  expect(project.read(SIDECAR)).toContain("getTitle()");

  project.edit("src/todo.ts", "tags", "labels");
  expect(project.attempt(command)).toMatchObject({
    status: 0,
    stderr: expect.stringContaining("were stale"),
  });
});
