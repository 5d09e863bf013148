const { CLI, IMPORT, createProject, model } = require("./project.js");

test("prints the members with the types kept, and runs no other plugin", () => {
  const project = createProject({
    "babel.config.json": { presets: ["@babel/preset-typescript"] },
    "user.ts": `${model()}export interface Named { name: string }\n`,
  });
  const { status, stdout } = project.run("expand", "user.ts");
  expect(status).toBe(0);
  expect(stdout).toContain("getName()");
  expect(stdout).toContain("export interface Named");
  expect(stdout).not.toContain("Getter");
});

test("names the helpers in an import, and leaves out their code", () => {
  const { stdout } = createProject({ "user.ts": model().replaceAll("Getter", "Value") }).run(
    "expand",
    "user.ts",
  );
  expect(stdout).toMatch(/^import \{.*\} from "babel-plugin-derive\/runtime";$/m);
  expect(stdout).not.toMatch(/^function /m);
});

test.each([
  ["view.tsx", "const view = <b>text</b>;", "<b>text</b>"],
  ["view.jsx", "const view = <b>text</b>;", "<b>text</b>"],
  ["cast.mts", "const text = <string>value;", "<string>"],
  ["service.ts", "export @other class Service { run(@inject id: string) {} }", "@inject"],
])("keeps the syntax of %s", (filename, code, kept) => {
  const { stdout } = createProject({ [filename]: model() + code }).run("expand", filename);
  expect(stdout).toContain("getName()");
  expect(stdout).toContain(kept);
});

test("leaves out the region, whose members are now in the class", () => {
  const project = createProject({ "user.ts": model() });
  const expansion = project.run("expand", "user.ts");
  expect(project.run("types", "--inline").stdout).toContain("1 written");
  expect(project.run("expand", "user.ts")).toEqual(expansion);
});

test("honours importSources from the Babel config and from the flag", () => {
  const project = createProject({
    "babel.config.json": { plugins: [["derive", { importSources: ["@app/derive"] }]] },
    "src/user.ts": `
      import { Getter } from "@app/derive";
      import { Setter } from "@lib/derive";
      @Getter @Setter class User { name = ""; }
    `,
  });
  expect(project.run("expand", "src/user.ts", "--import-source", "@lib/derive").stdout).toMatch(
    /getName[^]*setName/,
  );
});

test.each([
  ["a syntax error", `${IMPORT}const a = ;`, /^user\.ts:2:11: error: Unexpected token\n$/],
  [
    "a misused decorator",
    model().replace("@Getter", "@Getter({ nope: 1 })"),
    /^user\.ts: error: [^]*> 3 \| @Getter/,
  ],
])("exits 1 for %s", (_, source, message) => {
  const result = createProject({ "user.ts": source }).run("expand", "user.ts");
  expect(result).toEqual({ status: 1, stdout: "", stderr: expect.stringMatching(message) });
});

test.each(["CI", "FORCE_COLOR"])("writes a plain code frame to a pipe when %s is set", (variable) => {
  const project = createProject({ "user.ts": model().replace("@Getter", "@Getter({ nope: 1 })") });
  const { stderr } = project.node([CLI, "expand", "user.ts"], "", { NO_COLOR: "", [variable]: "1" });
  expect(stderr).toContain("> 3 | @Getter({ nope: 1 })");
  expect(stderr).not.toContain("\x1b");
});
