const { mkdirSync, mkdtempSync, rmSync, symlinkSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");

/** A directory where the built package is installed, until the calling suite ends. */
function temporaryProject() {
  const project = mkdtempSync(join(tmpdir(), "decorators-"));
  mkdirSync(join(project, "node_modules"));
  symlinkSync(join(__dirname, "../.."), join(project, "node_modules/babel-plugin-derive"), "junction");
  afterAll(() => rmSync(project, { recursive: true }));
  return project;
}

module.exports = { temporaryProject };
