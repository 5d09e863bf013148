// The recipes of the manual. Under each heading, a block opened with `file=name` is a file of the project,
// and an `sh` block has the packages to install and the commands to run.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../../support/load.js");

function sectionsOf(page) {
  return readFileSync(join(ROOT, "docs", page), "utf8")
    .replaceAll("\r\n", "\n")
    .split(/^#+ /m);
}

function recipe(heading, page = "pipelines.md") {
  const section = sectionsOf(page).find((text) => text.startsWith(`${heading}\n`));
  if (!section) throw new Error(`docs/${page} has no section "${heading}".`);
  const files = [...section.matchAll(/^```\w+ file=(\S+)\n([^]*?)^```$/gm)].map(([, name, text]) => [
    name,
    text,
  ]);
  const lines = [...section.matchAll(/^```sh\n([^]*?)\n```$/gm)].flatMap(([, text]) => text.split("\n"));
  const after = (start) => lines.flatMap((line) => (line.startsWith(start) ? line.slice(start.length) : []));
  return {
    files: Object.fromEntries(files),
    packages: after("npm install --save-dev ").flatMap((list) => list.split(" ")),
    // Without `npx`, which would download a tool that is missing.
    command: [...after("npx "), ...lines.filter((line) => line.startsWith("node "))].join(" && "),
  };
}

/** The files of the page's set-up, with those of one recipe over them. */
function recipeFiles(heading) {
  return { ...recipe("Set-up").files, ...recipe(heading).files };
}

/** Vite has no recipe with a Babel config. */
function usualRecipe(heading) {
  return heading === "Vite"
    ? recipe(heading, "bundlers.md")
    : { ...recipe(heading), files: recipeFiles(heading) };
}

module.exports = { usualRecipe, recipe, recipeFiles };
