const { once } = require("node:events");
const { eventually } = require("../pipelines/support/eventually.js");
const { CLI, IMPORT, createProject, model } = require("./project.js");

const SRC_ONLY = { "tsconfig.json": { include: ["src"] } };

async function watching(files, { flags = [], nodeFlags = [] } = {}) {
  const project = createProject(files);
  let output = "";
  const child = project.start([...nodeFlags, CLI, "types", "--watch", ...flags]);
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));

  const watched = {
    ...project,
    child,
    output: () => output,
    prints: (text) => eventually(() => expect(output).toContain(text)),
    holds: (name, text) => eventually(() => expect(project.read(name)).toContain(text)),
    hasSidecars: (...stems) =>
      eventually(() => expect(project.sidecars()).toEqual(stems.map((stem) => `${stem}.derive.d.ts`))),
  };
  await watched.prints("Watching for changes.");
  return watched;
}

test("follows edits, atomic saves and syntax errors, and exits 0 when interrupted", async () => {
  const project = await watching({ "user.ts": model() });
  for (const field of ["a", "b"]) {
    project.write("user.ts.swap", model("User", field));
    project.rename("user.ts.swap", "user.ts");
    await project.holds("user.derive.d.ts", `get${field.toUpperCase()}()`);
  }

  project.write("user.ts", `${IMPORT}const a = ;`);
  await project.prints("user.ts:2:11: error");
  expect(project.read("user.derive.d.ts")).toContain("getB()");
  project.write("user.ts", model("User", "c"));
  await project.holds("user.derive.d.ts", "getC()");

  project.child.kill("SIGINT");
  expect(await once(project.child, "exit")).toEqual([0, null]);
});

test("a write-only field changes the input type of the classes that lead to it", async () => {
  const json = (imports, name, body) =>
    `import { Json } from "babel-plugin-derive/decorators";\n${imports}\n@Json export class ${name} { ${body} }`;
  const project = await watching({
    "team.ts": json('import type { User } from "./user.js";', "Team", "lead?: User;"),
    "user.ts": json('import type { Login } from "./login.js";', "User", "login?: Login;"),
    "login.ts": json('import type { Team } from "./team.js";', "Login", 'team?: Team; password = "";'),
  });
  expect(project.read("team.derive.d.ts")).not.toContain("$Input");
  project.edit("login.ts", "password", "@Json({ writeOnly: true }) password");
  await project.holds("team.derive.d.ts", "$Input");
  project.edit("login.ts", "writeOnly: true", "");
  await eventually(() => expect(project.read("team.derive.d.ts")).not.toContain("$Input"));
});

test("follows renames, deletions and new folders", async () => {
  const project = await watching({ ...SRC_ONLY, "src/a.ts": model() });
  project.rename("src/a.ts", "src/b.ts");
  await project.hasSidecars("src/b");
  project.write("src/new/deep/c.ts", model());
  await project.hasSidecars("src/b", "src/new/deep/c");
  project.remove("src/b.ts");
  await project.hasSidecars("src/new/deep/c");

  project.rename("src/new", "src/moved");
  project.write("src/moved/deep/c.ts", model("User", "d"));
  await project.holds("src/moved/deep/c.derive.d.ts", "getD()");
  project.remove("src/moved/deep/c.derive.d.ts");
  await project.hasSidecars("src/moved/deep/c");
});

test("follows a folder that appears late, and one that is replaced", async () => {
  const project = await watching(SRC_ONLY);
  project.write("src/deep/user.ts", model());
  await project.hasSidecars("src/deep/user");

  project.remove("src");
  for (const field of ["a", "b", "c"]) {
    project.write("src/deep/user.ts", model("User", field));
    await project.holds("src/deep/user.derive.d.ts", `get${field.toUpperCase()}()`);
  }
});

test("follows the tsconfig and what it extends, through a broken state", async () => {
  const project = await watching({
    "tsconfig.json": { extends: "./config/base.json" },
    "config/base.json": { include: ["../a"] },
    ...Object.fromEntries(["a", "b", "c"].map((folder) => [`${folder}/user.ts`, model()])),
  });
  for (const folder of ["b", "c"]) {
    project.write("config/base.json", { include: [`../${folder}`] });
    await project.holds(`${folder}/user.derive.d.ts`, "getName()");
  }

  project.write("tsconfig.json", "{ include");
  await project.prints("Cannot read tsconfig.json");
  project.write("d/user.ts", model());
  project.write("tsconfig.json", {});
  await project.holds("d/user.derive.d.ts", "getName()");
});

test("follows a JSON Babel config", async () => {
  const project = await watching({
    "user.ts": model().replace("babel-plugin-derive/decorators", "@app/derive"),
  });
  project.write("babel.config.json", { plugins: [["derive", { importSources: ["@app/derive"] }]] });
  await project.hasSidecars("user");
  expect(project.read("user.derive.d.ts")).toContain("getName()");
});

test("keeps a region current, and is not set off by its own writes", async () => {
  const project = await watching({ "user.ts": model() }, { flags: ["--inline"] });
  project.edit("user.ts", "name =", "email =");
  await project.holds("user.ts", "getEmail()");
  project.write("other.ts", model());
  await project.prints("2 source files");
  expect(project.output().match(/\d+ written/g)).toEqual(["1 written", "1 written", "1 written"]);
});

test("follows references, and a base whose subclass is in another file", async () => {
  const fields = (text) => `${IMPORT.replace("Getter", "Fields")}${text}`;
  const project = await watching({
    "tsconfig.json": { files: [], references: [{ path: "app.json" }] },
    "app.json": { include: ["src"] },
    "src/base.ts": fields("@Fields export class Base { a = 0; }"),
  });
  project.write(
    "src/sub.ts",
    fields('import { Base } from "./base.js"; @Fields export class Sub extends Base { z = 0; }'),
  );
  await project.holds("src/base.derive.d.ts", '["a", ...string[]]');
  project.edit("src/base.ts", "a = 0", "b = 0");
  await project.holds("src/sub.derive.d.ts", '["b", "z"]');
  project.remove("src/sub.ts");
  await project.holds("src/base.derive.d.ts", '["b"]');
});

test("gives way to a process that keeps undoing its work", async () => {
  const project = await watching({ "user.ts": model() });
  await eventually(() => {
    if (project.exists("user.derive.d.ts")) project.remove("user.derive.d.ts");
    expect(project.output()).toContain("Another process keeps changing the sidecars");
  });
  project.write("user.ts", model("User", "email"));
  await project.holds("user.derive.d.ts", "getEmail()");
});

test("watches neither node_modules nor excluded folders", async () => {
  const project = await watching(
    {
      "tsconfig.json": { extends: "base/tsconfig.json", exclude: ["out"] },
      "node_modules/base/tsconfig.json": {},
      "src/node_modules/lib/index.ts": "",
      "src/user.ts": model(),
      "out/user.ts": "",
      ".git/HEAD": "",
      "spy.js": `
        const fs = require("node:fs");
        const { watch } = fs;
        fs.watch = (folder, ...rest) => (console.log("watch", folder), watch(folder, ...rest));
      `,
    },
    { nodeFlags: ["--require", "./spy.js"] },
  );
  const folders = project
    .output()
    .match(/(?<=^watch ).*/gm)
    .filter((folder) => folder.startsWith(project.root));
  expect(folders).toEqual([project.root, project.path("src")]);
});
