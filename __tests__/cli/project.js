const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { dirname, join } = require("node:path");

const PACKAGE_ROOT = join(__dirname, "../..");
const CLI = join(PACKAGE_ROOT, "dist/cli.js");
const IMPORT = 'import { Getter } from "babel-plugin-derive/decorators";\n';

const roots = [];
const children = [];
afterEach(async () => {
  // A watcher that still ran would write into the folder while it is being removed.
  for (const child of children.splice(0)) if (child.kill()) await once(child, "exit");
  for (const root of roots.splice(0)) fs.rmSync(root, { recursive: true, force: true });
});

/** The source of a decorated class with one field. */
function model(name = "User", field = "name") {
  return `${IMPORT}\n@Getter\nexport class ${name} {\n  ${field} = "";\n}\n`;
}

/** A temporary project with this package installed. An object is written as JSON. */
function createProject(files) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "babel-derive-")));
  roots.push(root);
  const path = (name) => join(root, name);

  const project = {
    root,
    path,
    exists: (name) => fs.existsSync(path(name)),
    read: (name, encoding = "utf8") => fs.readFileSync(path(name), encoding),
    remove: (name) => fs.rmSync(path(name), { recursive: true }),
    rename: (from, to) => fs.renameSync(path(from), path(to)),
    edit: (name, from, to) => project.write(name, project.read(name).replace(from, to)),
    write(name, content) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      const isRaw = typeof content === "string" || Buffer.isBuffer(content);
      fs.writeFileSync(path(name), isRaw ? content : JSON.stringify(content));
    },
    link(name, target) {
      fs.mkdirSync(dirname(path(name)), { recursive: true });
      fs.symlinkSync(target, path(name));
    },
    sidecars: (folder = "") =>
      fs
        .readdirSync(path(folder), { withFileTypes: true })
        .flatMap((entry) =>
          entry.isDirectory() ? project.sidecars(join(folder, entry.name)) : join(folder, entry.name),
        )
        .filter((name) => name.includes(".derive.d."))
        .sort(),
    node(args, folder = "", env = {}) {
      const { status, stdout, stderr } = spawnSync(process.execPath, args, {
        cwd: path(folder),
        encoding: "utf8",
        env: { ...process.env, ...env },
      });
      return { status, stdout, stderr };
    },
    /** Runs Node.js until the test ends. */
    start(args) {
      const child = spawn(process.execPath, args, { cwd: root });
      children.push(child);
      return child;
    },
    run: (...args) => project.node([CLI, ...args]),
  };

  project.link("node_modules/babel-plugin-derive", PACKAGE_ROOT);
  for (const [name, content] of Object.entries({ "tsconfig.json": {}, ...files }))
    project.write(name, content);
  return project;
}

/** The path of a development tool's script. */
function tool(packageName, script) {
  return join(PACKAGE_ROOT, "node_modules", packageName, script);
}

module.exports = { CLI, IMPORT, PACKAGE_ROOT, createProject, model, tool };
