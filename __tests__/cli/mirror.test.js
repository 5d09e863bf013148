const { spawn } = require("node:child_process");
const { once } = require("node:events");
const { eventually } = require("../pipelines/support/eventually.js");
const { recipe } = require("../pipelines/support/recipes.js");
const { COMPANION, CONFIG_WITHOUT_SCHEMA, WITHOUT_SCHEMA } = require("../pipelines/support/sample.js");
const { CLI, IMPORT, createProject, model, tool } = require("./project.js");

const mirror = (project, outDir = "out") => project.run("expand", "src", "--out-dir", outDir);
const VALUE = model().replaceAll("Getter", "Value");
const TSCONFIG = {
  compilerOptions: {
    strict: true,
    module: "nodenext",
    target: "es2022",
    types: [],
    experimentalDecorators: true,
  },
  include: ["src"],
};

function compile(project, compiler = "typescript") {
  project.write(
    "tsconfig.build.json",
    recipe("babel-derive expand --out-dir", "cli.md").files["tsconfig.build.json"],
  );
  expect(mirror(project, "expanded")).toMatchObject({ status: 0, stderr: "" });
  return project.node([tool(compiler, "bin/tsc"), "-p", "tsconfig.build.json"]).stdout;
}

test("the manual's recipe builds a program that needs nothing of the package", () => {
  const project = createProject({
    "tsconfig.json": TSCONFIG,
    "src/models/user.ts": `import { Builder, Value } from "babel-plugin-derive/decorators"
@Builder @Value export class User { static NOBODY = User.builder().build(); name = "" }`,
    "src/old.cts": VALUE,
    "src/main.ts": `import { User } from "./models/user.js";
import * as old from "./old.cjs";
console.log(String(User.NOBODY), new old.User().equals(new old.User()));`,
  });
  expect(mirror(project, "expanded").status).toBe(0);
  project.remove("node_modules");
  expect(compile(project)).toBe("");
  expect(project.node(["dist/main.js"]).stdout).toBe('User { name: "" } true\n');
});

test("a file with only Json.of is expanded, and its companion keeps its type without the package", () => {
  const project = createProject({
    "tsconfig.json": TSCONFIG,
    "src/main.ts": `${COMPANION}// @ts-expect-error: no such key\nvoid (() => Tag.fromJSON({}).until);`,
  });
  expect(mirror(project, "expanded").status).toBe(0);
  project.remove("node_modules");
  expect(compile(project, "typescript-7")).toBe("");
  expect(project.node(["dist/main.js"]).stdout).toBe("[ 'since' ]\n");
});

test.each([
  ["--no-json-schema", ["--no-json-schema"], {}],
  ["the Babel config", [], CONFIG_WITHOUT_SCHEMA],
])("%s leaves JSON Schema out of a mirror and of a printed file", (_, flags, files) => {
  const project = createProject({ "tsconfig.json": TSCONFIG, "src/main.ts": COMPANION, ...files });
  expect(project.run("expand", "src", "--out-dir", "out", ...flags).status).toBe(0);
  project.node([tool("typescript-7", "bin/tsc"), "--ignoreConfig", "--module", "nodenext", "out/main.ts"]);
  expect(project.node(["out/main.js"]).stdout).toMatch(WITHOUT_SCHEMA);
  expect(project.run("expand", "src/main.ts", ...flags).stdout).toMatch(/^(?![^]*date-time)[^]*_companion\(/);
});

test("a type of another file that has no reader is an error that names the line to add", () => {
  const project = createProject({
    "tsconfig.json": TSCONFIG,
    "src/address.ts": "export interface Address { city: string }",
    "src/user.ts": `import { Json } from "babel-plugin-derive/decorators";
import type { Address } from "./address.js";
@Json export class User { home!: Address }`,
  });
  expect(mirror(project)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^src\/user\.ts:3:27: error: .*Json\.of<Address>\(\)/),
  });
  project.run("types", "--fix");
  expect(mirror(project)).toMatchObject({ status: 0, stderr: "" });
});

test("the user's own type errors are reported, in a class and in a decorator's options", () => {
  const project = createProject({
    "tsconfig.json": TSCONFIG,
    "src/user.ts": `import { Builder } from "babel-plugin-derive/decorators";
@Builder export class User {
  @Builder({ into: (text: string) => text.nope() }) name!: string;
  age: number = "old";
}
User.builder().build();`,
  });
  const errors = compile(project, "typescript-7");
  expect(new Set(errors.match(/TS\d+/g))).toEqual(new Set(["TS2339", "TS2322", "TS2349"]));
  expect(errors).toMatch(/'nope' does not exist on type 'string'/);
  expect(errors).toContain('missingFields: "name"');
});

test("decorator metadata is what it is without the plugin", () => {
  const project = createProject({
    "tsconfig.json": {
      ...TSCONFIG,
      compilerOptions: { ...TSCONFIG.compilerOptions, emitDecoratorMetadata: true },
    },
    "src/main.ts": `import { With } from "babel-plugin-derive/decorators";
Object.assign(Reflect, { metadata: (key: string, value: Function[]) => (on: Function) => console.log(on.name, key, value[0].name) });
const Injectable = (_: object) => {};
class Clock {}
@Injectable @With export class Base { constructor(readonly clock: Clock) {} }
@Injectable @With export class Sub extends Base { count = 0; read = () => this.count; }
console.log(new Sub(new Clock()).withCount(2).read());`,
  });
  expect(compile(project, "typescript-7")).toBe("");
  expect(project.node(["dist/main.js"])).toMatchObject({ stdout: "Base design:paramtypes Clock\n2\n" });
});

test("the user's text stays as it was written, and other files are copied", () => {
  const project = createProject({
    "src/user.ts": `// Licence.\r\n${IMPORT.trim()}\r\n\r\n/** A user. */\r\n@Getter\r\nexport class User {\r\n\t@Getter name   = 'x' // aligned\r\n}\r\n`,
    "src/data/logo.bin": Buffer.from([0xff, 0, 0xfe]),
    "src/node_modules/other.js": "",
  });
  project.run("types");
  expect(mirror(project)).toEqual({ status: 0, stdout: "2 files: 2 written, 0 removed\n", stderr: "" });
  expect(project.read("out/user.ts").split("\r\n")).toEqual([
    "// Licence.",
    "",
    "/** A user. */",
    "export class User {",
    "\tname   = 'x'; // aligned",
    "",
    '\t["getName" as never](this: any): any {',
    "\t  return this.name;",
    "\t}",
    "}",
    "",
    "// The types of the generated members.",
    "export interface User {",
    "  /** Returns `name`. */",
    "  getName(): string;",
    "}",
    "",
  ]);
  expect(project.read("out/data/logo.bin", "hex")).toBe("ff00fe");
  expect(mirror(project).stdout).toBe("2 files: 0 written, 0 removed\n");
});

test.each([
  ['import "./a/user.ts";', '"../derive-helpers.ts"'],
  ['import "./a/user.js";', '"../derive-helpers.js"'],
  ['import "./a/user";', '"../derive-helpers"'],
  ["", "\nfunction _"],
])("beside %j, the helpers come by %j", (main, expected) => {
  const project = createProject({ "src/a/user.ts": VALUE, "src/main.ts": main });
  project.remove("tsconfig.json");
  mirror(project);
  expect(project.read("out/a/user.ts")).toContain(expected);
});

describe("no file of the user's is lost", () => {
  const FILES = { "src/a.ts": model("A"), "src/deep/b.ts": model("B") };

  test("one that it did not make, or a link, is left alone", () => {
    const project = createProject({
      ...FILES,
      "out/a.ts": "mine",
      "out/notes.txt": "mine",
      "src/c.txt": "new",
      "c.txt": "mine",
    });
    project.link("out/c.txt", project.path("c.txt"));
    expect(mirror(project)).toEqual({
      status: 1,
      stdout: "3 files: 1 written, 0 removed, 2 errors\n",
      stderr: expect.stringMatching(/^out.a\.ts: error: babel-derive did not write this file/),
    });
    project.remove("src/a.ts");
    mirror(project);
    expect(["out/a.ts", "out/notes.txt", "c.txt"].map((name) => project.read(name))).toEqual([
      "mine",
      "mine",
      "mine",
    ]);
  });

  test("one that was edited is neither written over nor removed, and one that was not goes with its source", () => {
    const project = createProject(FILES);
    mirror(project);
    project.write("out/a.ts", "edited");
    expect(mirror(project)).toMatchObject({ status: 1, stderr: expect.stringContaining("has been edited") });
    project.remove("src/a.ts");
    project.remove("src/deep");
    expect(mirror(project)).toMatchObject({ status: 0, stdout: "0 files: 0 written, 1 removed\n" });
    expect([project.read("out/a.ts"), project.exists("out/deep")]).toEqual(["edited", false]);
  });

  test("a link cannot lead the mirror onto the sources", () => {
    const project = createProject(FILES);
    project.link("same", project.path("src"));
    project.link("out/deep", project.path("src/deep"));
    expect(mirror(project, "same")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("holds the sources"),
    });
    expect(mirror(project).status).toBe(1);
    expect(project.read("src/deep/b.ts")).toBe(model("B"));
  });

  test("the mirror of another folder, or one with a broken list, is refused", () => {
    const project = createProject({ ...FILES, "lib/c.ts": "" });
    mirror(project);
    expect(project.run("expand", "lib", "--out-dir", "out")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("mirror of another folder"),
    });
    project.write("out/.babel-derive.json", "{");
    expect(mirror(project)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("Choose an empty --out-dir"),
    });
    expect(project.exists("out/a.ts")).toBe(true);
  });
});

test("a mirror inside its folder is no part of it", () => {
  const project = createProject({ "src/a.ts": model() });
  mirror(project, "src/out");
  expect(mirror(project, "src/out").stdout).toBe("1 file: 0 written, 0 removed\n");
});

test("--watch follows edits, new folders and deletions, and outlives a misuse", async () => {
  const project = createProject({ "tsconfig.json": TSCONFIG, "src/a.ts": VALUE });
  const child = spawn(process.execPath, [CLI, "expand", "src", "--out-dir", "out", "--watch"], {
    cwd: project.root,
  });
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  try {
    await eventually(() => expect(output).toContain("Watching"));
    const before = ["out/a.ts", "out/derive-helpers.ts"].map((name) => project.read(name));
    project.edit("src/a.ts", "@Value", "@Value({ nope: 1 })");
    await eventually(() => expect(output).toMatch(/^src.a\.ts:3:10: error: .*nope/m));
    expect(["out/a.ts", "out/derive-helpers.ts"].map((name) => project.read(name))).toEqual(before);

    project.write("src/a.ts", model("A", "title"));
    await eventually(() => expect(project.read("out/a.ts")).toContain("getTitle"));
    project.write("src/new/style.css", "a {}");
    await eventually(() => expect(project.read("out/new/style.css")).toBe("a {}"));
    project.remove("src/new/style.css");
    await eventually(() => expect(project.exists("out/new")).toBe(false));
  } finally {
    child.kill();
    await once(child, "exit");
  }
});
