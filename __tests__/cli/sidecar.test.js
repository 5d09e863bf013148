const fs = require("node:fs");
const { IMPORT, createProject, model } = require("./project.js");

test("writes a sidecar for each decorated file, and only once", () => {
  const project = createProject({ "src/user.ts": model(), "src/plain.ts": "export const a = 1;\n" });
  expect(project.run("types")).toEqual({
    status: 0,
    stdout: "2 source files: 1 written, 0 removed, 0 up to date\n",
    stderr: "",
  });
  expect(project.sidecars()).toEqual(["src/user.derive.d.ts"]);
  expect(project.read("src/user.derive.d.ts")).toContain("getName()");
  expect(project.read("src/user.ts")).toBe(model());

  const { ino } = fs.statSync(project.path("src/user.derive.d.ts"));
  expect(project.run("types").stdout).toBe("2 source files: 0 written, 0 removed, 1 up to date\n");
  expect(fs.statSync(project.path("src/user.derive.d.ts")).ino).toBe(ino);
});

test("removes the sidecars of deleted, renamed and undecorated sources", () => {
  const project = createProject({ "a.ts": model(), "b.ts": model(), "c.ts": model(), "d.mts": model() });
  project.run("types");
  project.remove("a.ts");
  project.rename("b.ts", "renamed.ts");
  project.write("c.ts", "export class User {}\n");
  project.edit("d.mts", "@Getter", "");
  expect(project.run("types").stdout).toContain("1 written, 4 removed");
  expect(project.sidecars()).toEqual(["renamed.derive.d.ts"]);
});

test("--check names each stale file, and writes nothing", () => {
  const project = createProject({ "changed.ts": model(), "gone.ts": model(), "same.ts": model() });
  project.run("types");
  expect(project.run("types", "--check")).toEqual({
    status: 0,
    stdout: "3 source files: 0 stale, 3 up to date\n",
    stderr: "",
  });

  project.write("changed.ts", model("User", "email"));
  project.write("new.ts", model());
  project.remove("gone.ts");
  expect(project.run("types", "--check")).toEqual({
    status: 1,
    stdout: "3 source files: 3 stale, 1 up to date\n",
    stderr:
      "changed.derive.d.ts: stale: out of date\nnew.derive.d.ts: stale: missing\ngone.derive.d.ts: stale: no longer needed\n",
  });
  expect(project.sidecars()).toEqual(["changed.derive.d.ts", "gone.derive.d.ts", "same.derive.d.ts"]);
  expect(project.read("changed.derive.d.ts")).toContain("getName()");
});

test("a sidecar that git converted to CRLF is current, and stays CRLF", () => {
  const project = createProject({ "user.ts": model() });
  project.run("types");
  project.edit("user.derive.d.ts", /\n/g, "\r\n");
  expect(project.run("types", "--check").status).toBe(0);

  project.write("user.ts", model("User", "email"));
  project.run("types");
  expect(project.read("user.derive.d.ts")).toContain("getEmail()");
  expect(project.read("user.derive.d.ts")).not.toMatch(/[^\r]\n/);
});

test("paths narrow what is written, removed and reported", () => {
  const project = createProject({ "a/gone.ts": model(), "ab/gone.ts": model() });
  project.run("types");
  for (const folder of ["a", "ab"]) project.rename(`${folder}/gone.ts`, `${folder}/user.ts`);
  project.write("ab/broken.ts", `${IMPORT}class {`);
  expect(project.run("types", "a").status).toBe(0);
  expect(project.sidecars()).toEqual(["a/user.derive.d.ts", "ab/gone.derive.d.ts"]);
});

test("never overwrites or removes a file that it did not write", () => {
  const mine = "export type Mine = 1;\n";
  const sidecars = ["orphan.derive.d.ts", "plain.derive.d.ts", "user.derive.d.ts"];
  const project = createProject({
    "user.ts": model(),
    "plain.ts": "",
    ...Object.fromEntries(sidecars.map((name) => [name, mine])),
  });
  const { status, stderr } = project.run("types");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^user\.derive\.d\.ts: error: babel-derive did not write this file.*\n$/);
  expect(project.run("types", "--inline").status).toBe(0);
  expect(sidecars.map((name) => project.read(name))).toEqual([mine, mine, mine]);
});

test.each([
  ["a syntax error", `${IMPORT}\nconst a = ;\n`, /^a\.ts:3:11: error: Unexpected token\n$/],
  [
    "an error the parser recovers from",
    `${model()}let b;\nlet b;\n`,
    /^a\.ts:8:5: error: .*already been declared/,
  ],
  ["a misused decorator", model().replace("@Getter", "@Getter({ nope: 1 })"), /^a\.ts:3:\d+: error: /],
  ["UTF-16", Buffer.from(`\uFEFF${model()}`, "utf16le"), /^a\.ts: error: The file is UTF-16/],
])("a file with %s keeps its declarations, and the others go on", (_, source, message) => {
  const project = createProject({ "a.ts": model("User", "email") });
  project.run("types");
  project.write("a.ts", source);
  project.write("b.ts", model());
  expect(project.run("types")).toEqual({
    status: 1,
    stdout: "2 source files: 1 written, 0 removed, 0 up to date, 1 error\n",
    stderr: expect.stringMatching(message),
  });
  expect(project.read("a.derive.d.ts")).toContain("getEmail()");
});

test("a file that does not mention the decorators is not parsed", () => {
  expect(createProject({ "draft.ts": "const = ;" }).run("types")).toMatchObject({ status: 0, stderr: "" });
});

test("a class out of a sidecar's reach is reported, and the rest is written", () => {
  const project = createProject({ "user.ts": `${model()}@Getter class Hidden { id = 1; }\n` });
  expect(project.run("types")).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^user\.ts:7:\d+: error: .*--inline/),
  });
  expect(project.read("user.derive.d.ts")).toContain("getName()");
  expect(project.run("types", "--check").status).toBe(1);
});

test.each([
  ["parameter decorators", "a.ts", "export class B { constructor(@inject() a: string) {} }"],
  ["both decorator dialects at once", "a.ts", "export @other class B { m(@inject a: string) {} }"],
  ["legacy decorator expressions", "a.ts", "export class B { @rule().min(1).max(2) a = 1; }"],
  ["accessor fields", "a.ts", "export class B { @observable accessor a = 1; }"],
  ["import attributes", "a.mts", 'import a from "./a.json" with { type: "json" };'],
  ["import assertions", "a.mts", 'import a from "./a.json" assert { type: "json" };'],
  ["angle-bracket casts", "a.ts", "const a = <string>b;"],
  ["JSX", "a.tsx", "const a = <b>text</b>;"],
  ["CommonJS imports", "a.cts", 'import fs = require("node:fs");'],
])("parses %s", (_, filename, code) => {
  const project = createProject({ [filename]: `${model()}${code}\n` });
  expect(project.run("types")).toMatchObject({ status: 0, stdout: expect.stringContaining("1 written") });
});

test.each([
  "export class Sub extends Base",
  "export class Sub<T extends { id: 1 }>extends Base",
  "export class /* the */ Sub\n  extends Base",
  "export class Sub // more\n  extends Base",
])("a base's declarations allow for the subclass in a later file: %j", (heading) => {
  const fields = 'import { Fields } from "babel-plugin-derive/decorators";\n';
  const project = createProject({
    "a.ts": `${fields}@Fields export class Base { id = 1; }`,
    "b.ts": `${fields}import { Base } from "./a.js";\n@Fields ${heading} { name = ""; }`,
  });
  expect(project.run("types").status).toBe(0);
  expect(project.read("a.derive.d.ts")).toContain('FIELDS: readonly ["id", ...string[]]');
});
