const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/load.js");
const { createProject, INSTALL_TIMEOUT, pack, temporaryFolder } = require("./support/sandbox.js");
const { QUIETLY } = require("./support/tools.js");

const [firstScreen] = readFileSync(join(ROOT, "README.md"), "utf8").replaceAll("\r\n", "\n").split("\n## ");
const [setUp, config, source, commands] = [...firstScreen.matchAll(/^```\w+\n([^]*?)^```$/gm)].map(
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
