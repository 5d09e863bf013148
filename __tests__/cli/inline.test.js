const fs = require("node:fs");
const { CLI, IMPORT, createProject, model } = require("./project.js");

const OPENING = /^\/\/ #region babel-derive.*\n/m;
const CLOSING = "// #endregion babel-derive\n";

function inlined(source = model()) {
  const project = createProject({ "user.ts": source });
  expect(project.run("types", "--inline")).toMatchObject({ status: 0, stderr: "" });
  return project;
}

// Written as latin1, so that each character below is one byte.
test.each([
  ["LF", model()],
  ["CRLF", model().replaceAll("\n", "\r\n")],
  ["CR", model().replaceAll("\n", "\r")],
  ["a BOM, a shebang and tabs", `\xEF\xBB\xBF#!/usr/bin/env node\n${model().replace("  ", "\t")}`],
  ["no final line end", `${model()}// the end`],
  ["bytes that are not UTF-8", `// caf\xE9 \xF0\x9F \xFF\n${model()}// \xE2`],
  ["wide characters", Buffer.from(`// 名前 🦀\n${model()}`).toString("latin1")],
])("adds, updates and removes a region, and changes no other byte: %s", (_, source) => {
  const project = inlined(Buffer.from(source, "latin1"));
  const read = () => project.read("user.ts", "latin1");
  const edit = (change) => project.write("user.ts", Buffer.from(change(read()), "latin1"));
  expect(read().slice(0, source.length)).toBe(source);
  expect(new Set(read().match(/\r\n?|\n/g)).size).toBe(1);
  expect(project.run("types", "--inline").stdout).toContain("0 written, 0 removed, 1 up to date");

  const rename = (text) => text.replace("name =", "email =");
  edit(rename);
  project.run("types", "--inline");
  expect(read().slice(0, rename(source).length)).toBe(rename(source));
  expect(read().match(/get\w+\(\)/g)).toEqual(["getEmail()"]);

  const undecorate = (text) => rename(text).replace(IMPORT.trim(), "").replace("@Getter", "");
  edit(undecorate);
  project.run("types", "--inline");
  expect(read()).toBe(undecorate(source));
});

test("keeps the file's mode and the link to it, and leaves no temporary file", () => {
  const project = createProject({ "tsconfig.json": { include: ["src"] }, "common/user.ts": model() });
  fs.chmodSync(project.path("common/user.ts"), 0o764);
  project.link("src/user.ts", "../common/user.ts");
  project.link("src/again.ts", "../common/user.ts");
  expect(project.run("types", "--inline").status).toBe(0);
  expect(fs.readlinkSync(project.path("src/user.ts"))).toBe("../common/user.ts");
  expect(project.read("common/user.ts")).toContain("getName()");
  expect(fs.statSync(project.path("common/user.ts")).mode & 0o777).toBe(0o764);
  expect(fs.readdirSync(project.path("common"))).toEqual(["user.ts"]);
});

test.each([
  [
    "a save comes in between",
    'fs.writeFileSync("src/user.ts", "// saved")',
    "// saved",
    "changed after it was read",
  ],
  ["the disk is full", 'throw new Error("no space left")', model(), "no space left"],
])("loses nothing when %s", (_, duringWrite, expected, message) => {
  const project = createProject({
    "src/user.ts": model(),
    "interfere.js": `const fs = require("node:fs"); fs.fsyncSync = () => { ${duringWrite}; };`,
  });
  project.run("types");
  const result = project.node(["--require", "./interfere.js", CLI, "types", "--inline"]);
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(project.read("src/user.ts")).toBe(expected);
  expect(fs.readdirSync(project.path("src")).sort()).toEqual(["user.derive.d.ts", "user.ts"]);
});

test("a file has a region or a sidecar, never both", () => {
  const project = createProject({ "user.ts": model(), "other.ts": model() });
  project.run("types");
  project.run("types", "--inline", "user.ts");
  expect(project.sidecars()).toEqual(["other.derive.d.ts"]);

  project.edit("user.ts", "name =", "email =");
  expect(project.run("types", "--check").stderr).toBe("user.ts: stale: out of date\n");
  project.run("types");
  expect(project.read("user.ts")).toContain("getEmail()");
  expect(project.sidecars()).toEqual(["other.derive.d.ts"]);

  project.write("user.ts", model());
  project.run("types");
  expect(project.sidecars()).toEqual(["other.derive.d.ts", "user.derive.d.ts"]);
});

test("a file stays inline while its decorator is commented out", () => {
  const project = inlined();
  const original = project.read("user.ts");
  project.edit("user.ts", "@Getter", "// @Getter");
  project.run("types");
  expect(project.read("user.ts")).not.toContain("getName");
  project.edit("user.ts", "// @Getter", "@Getter");
  project.run("types");
  expect(project.read("user.ts")).toBe(original);
});

test("code below the region stays below it", () => {
  const project = inlined();
  project.write("user.ts", `${project.read("user.ts")}@Getter class Later { id = 1; }`);
  expect(project.run("types").status).toBe(0);
  expect(project.read("user.ts")).toMatch(
    /getId\(\)[^]*#endregion babel-derive\n@Getter class Later { id = 1; }$/,
  );
});

test("replaces an old region that clashes with the code above it", () => {
  const project = inlined();
  project.edit(
    "user.ts",
    "export class User",
    "export class Account {}\nexport type User = 1;\n@Getter export class Person",
  );
  expect(project.run("types")).toMatchObject({ status: 0, stderr: "" });
  expect(project.read("user.ts")).not.toContain("interface User");
});

test("a region that git converted to CRLF is current", () => {
  const project = inlined();
  project.edit("user.ts", /\n/g, "\r\n");
  expect(project.run("types", "--check").status).toBe(0);
});

test("markers in a template, a string or a longer comment are just text", () => {
  const markers = `// #region babel-derive (format 1)\nmine\n${CLOSING}`;
  const source = `${model()}const a = \`\n${markers}\`;\nconst b = "${CLOSING.trim()}";\n/* For example:\n${markers}*/\n`;
  const project = inlined(source);
  expect(project.read("user.ts").slice(0, source.length)).toBe(source);
  expect(project.run("types", "--check").status).toBe(0);
});

test.each([
  ["no closing marker", CLOSING, "", "closing marker is missing"],
  ["no opening marker", OPENING, "", "opening marker is missing"],
  ["no version", "(format 1)", "(format one)", "opening marker is missing or altered"],
  ["two openings", OPENING, "$&$&", "closing marker is missing"],
  ["two closings", CLOSING, "$&$&", "a marker too many"],
  ["code before a marker", OPENING, "run(); $&", "a line of its own"],
  ["a marker inside a block", CLOSING, "declare namespace N {\n$&}\n", "at the top level"],
  ["the user's code inside", CLOSING, "export const mine = 1;\n$&", "would be lost"],
])("refuses a region with %s", (_, from, to, message) => {
  const project = inlined();
  project.edit("user.ts", from, to);
  const damaged = project.read("user.ts");
  const { status, stderr } = project.run("types");
  expect(status).toBe(1);
  expect(stderr).toMatch(/^user\.ts:\d+:\d+: error: The babel-derive region is damaged/);
  expect(stderr).toContain(message);
  expect(project.read("user.ts")).toBe(damaged);
  expect(project.sidecars()).toEqual([]);
});
