const { createHash } = require("node:crypto");
const fs = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../../support/load.js");
const { run } = require("./shell.js");

const TOOLS = join(__dirname, "../tools");
const CACHE = join(ROOT, "node_modules/.cache/pipelines");
const QUIETLY = "--prefer-offline --no-audit --no-fund";

/** A folder of the cache, which `fill` makes if no suite has yet. */
function cached(name, fill) {
  const folder = join(CACHE, name);
  if (fs.existsSync(folder)) return folder;
  fs.mkdirSync(CACHE, { recursive: true });
  const staging = fs.mkdtempSync(`${folder}-`);
  try {
    fill(staging);
    fs.renameSync(staging, folder);
  } catch (error) {
    fs.rmSync(staging, { recursive: true, force: true });
    // Another suite may have been quicker.
    if (!fs.existsSync(folder)) throw error;
  }
  return folder;
}

/** Installs `tools/<name>` once for each version of its lock file. Returns its node_modules. */
function installTools(name) {
  const lock = fs.readFileSync(join(TOOLS, name, "package-lock.json"));
  const folder = cached(
    `${name}-${createHash("sha256").update(lock).digest("hex").slice(0, 12)}`,
    (staging) => {
      fs.cpSync(join(TOOLS, name), staging, { recursive: true, verbatimSymlinks: true });
      run(`npm ci ${QUIETLY}`, staging);
    },
  );
  return join(folder, "node_modules");
}

/** The folder that holds the binary of a Node.js, by its major version. */
function nodeFolder(version) {
  return version === 24
    ? join(installTools("babel-8"), "node/bin")
    : join(installTools("runtimes"), `node-${version}/bin`);
}

function toolNames(name) {
  return Object.keys(require(join(TOOLS, name, "package.json")).devDependencies);
}

module.exports = { CACHE, QUIETLY, cached, installTools, nodeFolder, toolNames };
