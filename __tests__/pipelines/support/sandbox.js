const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { basename, dirname, join } = require("node:path");
const { ROOT } = require("../../support/load.js");
const { attempt, run, start } = require("./shell.js");
const { CACHE, cached, installTools, QUIETLY } = require("./tools.js");

/** Installing takes a while when npm's cache is empty. */
const INSTALL_TIMEOUT = 600_000;

const running = [];
afterEach(() => Promise.all(running.splice(0).map(({ stop }) => stop())));

/** A folder outside the checkout, removed after the tests of the enclosing block. */
function temporaryFolder() {
  let folder;
  afterAll(() => folder && (process.env.KEEP ? console.log(folder) : fs.rmSync(folder, { recursive: true })));
  return () => (folder ??= fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "babel-derive-"))));
}

/** Copies a folder as a fresh clone would have it. */
function copySources(from, to) {
  const filter = (path) => !/^(node_modules|dist|coverage|\.git)$/.test(basename(path)) || path === from;
  fs.cpSync(from, to, { recursive: true, filter });
  return to;
}

/** Packing builds, so it happens in a copy: other suites are using the checkout's dist/. */
function buildableCopy(folder) {
  const copy = copySources(ROOT, join(folder, "checkout"));
  fs.symlinkSync(join(ROOT, "node_modules"), join(copy, "node_modules"), "junction");
  return copy;
}

/** Changes with whatever goes into the package. */
function sourcesHash() {
  const inFolders = ["src", "scripts"].flatMap((folder) =>
    fs.readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name)),
  );
  const names = [...inFolders, ...fs.readdirSync(ROOT)].filter((name) =>
    fs.statSync(join(ROOT, name)).isFile(),
  );
  const hash = createHash("sha256");
  for (const name of names.sort()) hash.update(name).update(fs.readFileSync(join(ROOT, name)));
  return hash.digest("hex").slice(0, 12);
}

/** The suites share one tarball. */
function pack(folder) {
  const tarball = join(CACHE, `babel-plugin-derive-${sourcesHash()}.tgz`);
  if (fs.existsSync(tarball)) return tarball;
  const copy = buildableCopy(folder);
  const staging = `${tarball}.${process.pid}`;
  fs.mkdirSync(CACHE, { recursive: true });
  fs.copyFileSync(join(copy, run("npm pack --silent", copy).split("\n").at(-1)), staging);
  fs.renameSync(staging, tarball);
  return tarball;
}

function createProject(root, files, bins = []) {
  const project = {
    root,
    write(more) {
      for (const [name, text] of Object.entries(more)) {
        fs.mkdirSync(dirname(join(root, name)), { recursive: true });
        fs.writeFileSync(join(root, name), text);
      }
    },
    read: (name) => fs.readFileSync(join(root, name), "utf8"),
    edit: (name, from, to) => project.write({ [name]: project.read(name).replace(from, to) }),
    exists: (name) => fs.existsSync(join(root, name)),
    /** Runs Node.js until the test ends. */
    start: (...args) => running[running.push(start(args, root, bins)) - 1],
    run: (command) => run(command, root, bins),
    attempt: (command) => attempt(command, root, bins),
  };
  project.write({ "package.json": '{ "private": true }', ...files });
  return project;
}

/**
 * Projects that have the packed package installed, and the tools of `tools/<toolsName>`:
 *
 *     node_modules              a link to the tools
 *     installed/node_modules    the tarball and its dependencies
 *     installed/<project>
 */
function useSandbox(toolsName) {
  const folder = temporaryFolder();
  const installed = () => join(folder(), "installed");
  const sandbox = {
    /** The path of a file in the tools' node_modules. */
    tool: (path) => join(folder(), "node_modules", path),
    /** `first` are folders for the front of the PATH. */
    project(files, ...first) {
      const bins = [...first, ...[installed(), folder()].map((parent) => join(parent, "node_modules/.bin"))];
      return createProject(fs.mkdtempSync(join(installed(), "project-")), files, bins);
    },
  };
  beforeAll(() => {
    sandbox.tarball = pack(folder());
    // The peer, @babel/core, comes with the tools.
    const install = (root) =>
      createProject(root, {}).run(`npm install ${QUIETLY} --legacy-peer-deps "${sandbox.tarball}"`);
    const shared = cached(`installed-${basename(sandbox.tarball, ".tgz")}`, install);
    fs.cpSync(shared, installed(), { recursive: true, verbatimSymlinks: true });
    fs.symlinkSync(installTools(toolsName), join(folder(), "node_modules"), "junction");
  }, INSTALL_TIMEOUT);
  return sandbox;
}

module.exports = {
  INSTALL_TIMEOUT,
  buildableCopy,
  copySources,
  createProject,
  pack,
  temporaryFolder,
  useSandbox,
};
