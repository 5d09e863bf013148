const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/load.js");
const { recipe } = require("./support/recipes.js");
const { useSandbox } = require("./support/sandbox.js");
const { nodeFolder } = require("./support/tools.js");

const sandbox = useSandbox("servers");

test("the manual's entities are saved, loaded and written, in modules that import each other", () => {
  const sections = ["Entities", "Saving and loading", "Compiling"].map((name) => recipe(name, "typeorm.md"));
  const files = Object.assign(
    { "package.json": '{ "type": "module" }' },
    ...sections.map(({ files }) => files),
  );
  const project = sandbox.project(files, nodeFolder(24));
  project.write({
    "src/main.ts": `${files["src/main.ts"]}
      await source.query("update book set title = ''");
      const book = await source.manager.findOneByOrFail(Book, { id: 1 });
      book.author = Author.builder().email("bo@example.com").books([book]).build();
      console.error(String(book));`,
  });
  const [, printed] = /```text\n(.*)/.exec(readFileSync(join(ROOT, "docs/typeorm.md"), "utf8"));
  expect(project.attempt(sections.at(-1).command)).toEqual({
    status: 0,
    stdout: expect.stringContaining(`\n${printed}\n`),
    stderr: expect.stringMatching(/^Book { id: 1, title: "", author: .*bo@example/),
  });
});
