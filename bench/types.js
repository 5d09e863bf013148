const { execFileSync } = require("node:child_process");
const { mkdtempSync, readdirSync, rmSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { race, ratio } = require("./measure.js");
const { oneClass, ordinaryModule } = require("./sources.js");

const PARSE_ALL = `
const { parse } = require(${JSON.stringify(require.resolve("@babel/parser"))});
const { readdirSync, readFileSync } = require("node:fs");
for (const name of readdirSync(".").filter((each) => /^model\\d+\\.ts$/.test(each))) {
  parse(readFileSync(name, "utf8"), { sourceType: "module", plugins: ["typescript", "decorators"] });
}`;

function rowsFor(files, sourceOf) {
  const cwd = mkdtempSync(join(tmpdir(), "babel-derive-bench-"));
  const node = (...args) => execFileSync(process.execPath, args, { cwd });
  const declare = () => node(require.resolve("../dist/cli.js"), "types");
  const fromScratch = () => {
    for (const name of readdirSync(cwd).filter((each) => each.includes(".derive."))) rmSync(join(cwd, name));
    const start = performance.now();
    declare();
    return { milliseconds: performance.now() - start };
  };
  try {
    writeFileSync(join(cwd, "tsconfig.json"), "{}");
    for (let index = 0; index < 1000; index++) writeFileSync(join(cwd, `model${index}.ts`), sourceOf(index));
    declare();
    const times = race(
      { fromScratch, current: declare, theirs: () => node("-e", PARSE_ALL) },
      { rounds: 7, warmUps: 1 },
    );
    const row = (state, ours) =>
      ratio(`\`babel-derive types\` on 1,000 ${files}, ${state}`, "@babel/parser on the same files", {
        ours,
        theirs: times.theirs,
        unit: "ms",
      });
    return [row("all current", times.current), row("all written", times.fromScratch)];
  } finally {
    rmSync(cwd, { recursive: true });
  }
}

const plain = (index) => oneClass(["Builder", "Value"], `Model${index}`);

/** Each holds the next, in a ring, so every class leads to all the others. */
function connected(index) {
  const next = (index + 1) % 1000;
  const source = oneClass(["Json"], `Model${index}`).replace(" {\n", ` {\n  next?: Model${next};\n`);
  return `import type { Model${next} } from "./model${next}.js";\n${source}`;
}

module.exports = () => [
  ...rowsFor("files of one class", plain),
  ...rowsFor("files with 50 more lines", (index) => plain(index) + ordinaryModule(5)),
  ...rowsFor("`@Json` classes that hold each other", connected),
];
