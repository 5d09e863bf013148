const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/load.js");
const { createTypeProject } = require("../support/typecheck.js");
const { createProject, INSTALL_TIMEOUT, pack, temporaryFolder } = require("./support/sandbox.js");
const { attempt } = require("./support/shell.js");
const { QUIETLY } = require("./support/tools.js");

const [firstScreen] = readFileSync(join(ROOT, "README.md"), "utf8").replaceAll("\r\n", "\n").split("\n## ");
const [source, setUp, config, commands] = [...firstScreen.matchAll(/^```\w+\n([^]*?)^```$/gm)].map(
  ([, text]) => text,
);

/** With `--no`, npx does not download a tool that is missing. */
function asOneCommand(block) {
  return block.replace(/ +#.*/g, "").trim().replaceAll("\n", " && ").replaceAll("npx ", "npm exec --no -- ");
}

const folder = temporaryFolder();

test(
  "the README's first screen works in an empty folder",
  () => {
    const project = createProject(join(folder(), "app"), {
      "babel.config.json": config,
      "src/server.ts": source,
    });
    project.run(asOneCommand(setUp).replace("babel-plugin-derive", `${QUIETLY} "${pack(folder())}"`));
    const printed = project.run(asOneCommand(commands)).split("\n").at(-1);
    expect(firstScreen).toContain(`That prints \`${printed}\`.`);

    project.write({ "src/server.ts": source.replace('.host("localhost")', "") });
    expect(project.attempt("npm exec --no -- tsc --noEmit").stdout).toContain('missingFields: "host"');
  },
  INSTALL_TIMEOUT,
);

test("its class passes typescript-eslint's recommendedTypeChecked", () => {
  const project = createTypeProject({
    "server.ts": source,
    "eslint.config.mjs": `import tseslint from "typescript-eslint";
      export default [...tseslint.configs.recommendedTypeChecked, { languageOptions: { parserOptions: { projectService: true } } }];`,
  });
  try {
    expect(project.derive("types").status).toBe(0);
    const eslint = join(ROOT, "node_modules/eslint/bin/eslint.js");
    expect(attempt(`node "${eslint}" server.ts`, project.root)).toEqual({
      status: 0,
      stdout: "",
      stderr: "",
    });
  } finally {
    project.remove();
  }
});
