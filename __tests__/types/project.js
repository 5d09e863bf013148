const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { COMPILERS, createTypeProject } = require("../support/typecheck.js");

const VERSIONS = Object.keys(COMPILERS).filter((version) => version === (process.env.TSC ?? version));
const CLEAN = { status: 0, output: "" };

/** A project that lasts as long as the calling suite, with its declarations written. */
function declaredProject(files, { flags = [], compilerOptions } = {}) {
  const project = { read: (name) => readFileSync(join(project.root, name), "utf8") };
  beforeAll(() => {
    Object.assign(project, createTypeProject(files, compilerOptions));
    expect(project.derive("types", ...flags)).toMatchObject({ status: 0 });
  });
  afterAll(() => project.remove());
  return project;
}

/** The files of the `types` fixtures that a mode can serve, by path. */
function fixtureFiles({ inline }) {
  const group = join(__dirname, "../../__fixtures__/types");
  const read = (name) => readFileSync(join(group, name), "utf8");
  const names = readdirSync(group)
    .filter((fixture) => inline || !read(`${fixture}/exec.ts`).includes("// needs: inline"))
    .flatMap((fixture) => readdirSync(join(group, fixture)).map((file) => `${fixture}/${file}`));
  return Object.fromEntries(names.map((name) => [name, read(name)]));
}

function importing(...decorators) {
  return `import { ${decorators.join(", ")} } from "babel-plugin-derive/decorators";\n`;
}

module.exports = { CLEAN, VERSIONS, declaredProject, fixtureFiles, importing };
