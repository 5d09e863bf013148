// `npm run bench` runs every suite, and `npm run bench -- runtime` only that one. Each part gets a process of its own.
const { execFileSync } = require("node:child_process");
const { cpus } = require("node:os");

const PROJECT = [
  "flat",
  "eightFields",
  "base",
  "many",
  "demanding",
  "undecorated",
  "redeclared",
  "mutate",
  "property",
  "creator",
].map((part) => `require("./project/speed").${part}`);

/** By suite, the functions that give its rows. */
const SUITES = {
  ...Object.fromEntries(
    [
      "compile",
      "load",
      "scale",
      "runtime",
      "extract",
      "json",
      "clone",
      "ord",
      "equality",
      "types",
      "vite",
      "bundle",
    ].map((name) => [name, [`require("./${name}")`]]),
  ),
  project: [...PROJECT, 'require("./project/size")'],
  package: ['require("./package")'],
};

function rowsOf(part) {
  const script = `Promise.resolve(${part}()).then((rows) => console.log(JSON.stringify(rows)))`;
  const output = execFileSync(process.execPath, ["--expose-gc", "-e", script], {
    cwd: __dirname,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output.trim().split("\n").at(-1));
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
const unknown = chosen.find((suite) => !Object.hasOwn(SUITES, suite));
if (unknown)
  throw new Error(`There is no suite "${unknown}". Choose from: ${Object.keys(SUITES).join(", ")}.`);

console.log(
  `Node.js ${process.versions.node}, @babel/core ${require("@babel/core").version}, ${cpus().length} × ${cpus()[0].model}\n`,
);
console.log("| what | beside | measured | result | target |\n| --- | --- | --- | --- | --- |");
for (const part of chosen.flatMap((suite) => SUITES[suite])) {
  for (const { what, beside, measured, result, target, isMet } of rowsOf(part)) {
    console.log(
      `| ${what} | ${beside} | ${measured} | ${result} | ${target}${isMet ? "" : ", **missed**"} |`,
    );
  }
}
