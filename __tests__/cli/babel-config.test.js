const { createProject, model } = require("./project.js");

const OPTIONS = { importSources: ["@app/derive"] };
const options = JSON.stringify(OPTIONS);
const USER = model().replace("babel-plugin-derive/decorators", "@app/derive");

test.each([
  ["its short name", "babel.config.json", { plugins: [["derive", OPTIONS]] }],
  ["its full name", ".babelrc", { plugins: [["babel-plugin-derive", OPTIONS]] }],
  [
    "a path",
    "package.json",
    { babel: { plugins: [["./node_modules/babel-plugin-derive/dist/index.js", OPTIONS]] } },
  ],
  [
    "require",
    "babel.config.js",
    `module.exports = { plugins: [[require("babel-plugin-derive"), ${options}]] };`,
  ],
  [
    "import",
    "babel.config.mjs",
    `import derive from "babel-plugin-derive"; export default { plugins: [[derive, ${options}]] };`,
  ],
  ["a nested config", "src/.babelrc.json", { plugins: [["derive", OPTIONS]] }],
  [
    "an override",
    "babel.config.json",
    { overrides: [{ test: "./src/*.model.ts", plugins: [["derive", OPTIONS]] }] },
  ],
  ["an extended config", ".babelrc", { extends: "./shared.json" }],
])("takes importSources from a plugin given by %s", (_, filename, config) => {
  const project = createProject({
    "package.json": {},
    "shared.json": { plugins: [["derive", OPTIONS]] },
    "src/user.model.ts": USER,
    "src/zone.ts": "",
    [filename]: config,
  });
  expect(project.run("types")).toMatchObject({ status: 0, stderr: "" });
  expect(project.sidecars()).toEqual(["src/user.model.derive.d.ts"]);
});

test("finds the config of a monorepo from one of its packages", () => {
  const project = createProject({
    "babel.config.json": { plugins: [["derive", OPTIONS]] },
    "app/package.json": {},
    "app/tsconfig.json": {},
    "app/user.ts": USER,
  });
  project.run("types", "-p", "app");
  expect(project.sidecars()).toEqual(["app/user.derive.d.ts"]);
});

test("ignores another plugin's option of the same name", () => {
  const project = createProject({
    "babel.config.json": { plugins: ["derive", ["./other.js", OPTIONS]] },
    "other.js": "module.exports = () => ({ visitor: {} });",
    "user.ts": USER,
  });
  expect(project.run("types").status).toBe(0);
  expect(project.sidecars()).toEqual([]);
});

test("--import-source may be repeated", () => {
  const project = createProject({ "a.ts": USER, "b.ts": USER.replace("@app", "@lib") });
  project.run("types", "--import-source", "@app/derive", "--import-source=@lib/derive");
  expect(project.sidecars()).toEqual(["a.derive.d.ts", "b.derive.d.ts"]);
});

test.each([
  ['throw new Error("half done");', "Cannot load the Babel config"],
  ['module.exports = { plugins: [["derive", { importSources: "a" }]] };', "must be an array of strings"],
])("removes nothing when the config is %s", (config, message) => {
  const project = createProject({ "user.ts": USER });
  project.run("types", "--import-source", "@app/derive");
  project.write("babel.config.js", config);
  expect(project.run("types")).toMatchObject({ status: 2, stderr: expect.stringContaining(message) });
  expect(project.sidecars()).toEqual(["user.derive.d.ts"]);
});

test("does not load a JSON config that cannot set the option", () => {
  const project = createProject({ "babel.config.json": { presets: ["not-installed"] }, "user.ts": model() });
  expect(project.run("types")).toMatchObject({ status: 0, stderr: "" });
});
