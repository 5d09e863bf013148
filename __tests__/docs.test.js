const { existsSync, writeFileSync } = require("node:fs");
const { dirname, join } = require("node:path");
const { allPages, readPage, withAssertions, withFreshExpansions } = require("./support/doc-examples.js");
const { loadAsync, ROOT } = require("./support/load.js");
const { describeTypeCheck } = require("./support/typecheck.js");

const pages = allPages().map(readPage);

describe.each(pages)("$name", ({ name, text, files, programs }) => {
  test("shows real expansions", () => {
    const fresh = withFreshExpansions(text);
    if (process.env.UPDATE) writeFileSync(join(ROOT, name), fresh);
    else expect(text).toBe(fresh);
  });

  test("links to files that exist", () => {
    const prose = text.replace(/^```[^]*?^```|`.*?`/gm, "");
    const targets = [...prose.matchAll(/\]\((?!\w+:|#)([^)#]+)/g)].map((match) => match[1]);
    expect(targets.filter((target) => !existsSync(join(ROOT, dirname(name), target)))).toEqual([]);
  });

  for (const { line, code } of programs) {
    test(`runs the example at line ${line}`, () =>
      loadAsync({ ...files, "example.ts": withAssertions(code) }));
  }
});

const sources = pages.flatMap(({ name, files, programs }) => {
  const examples = programs.map(({ line, code }) => [`line-${line}.ts`, code]);
  return [...Object.entries(files), ...examples].map(([file, code]) => [
    `${name.replace(".md", "")}/${file}`,
    code,
  ]);
});
describeTypeCheck("the examples' types", Object.fromEntries(sources), { versions: ["5.9", "7"] });
