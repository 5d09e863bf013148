// `npm run bench` runs every suite, and `npm run bench -- runtime` only that one. Each gets a process of its own.
const { execFileSync } = require("node:child_process");
const { cpus } = require("node:os");

const SUITES = ["compile", "load", "scale", "runtime", "types", "bundle"];

function rowsOf(suite) {
  const script = `Promise.resolve(require("./${suite}")()).then((rows) => console.log(JSON.stringify(rows)))`;
  const output = execFileSync(process.execPath, ["--expose-gc", "-e", script], {
    cwd: __dirname,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  });
  return JSON.parse(output.trim().split("\n").at(-1));
}

const chosen = process.argv.length > 2 ? process.argv.slice(2) : SUITES;
const unknown = chosen.find((suite) => !SUITES.includes(suite));
if (unknown) throw new Error(`There is no suite "${unknown}". Choose from: ${SUITES.join(", ")}.`);

console.log(
  `Node.js ${process.versions.node}, @babel/core ${require("@babel/core").version}, ${cpus().length} × ${cpus()[0].model}\n`,
);
console.log("| what | beside | measured | result | target |\n| --- | --- | --- | --- | --- |");
for (const suite of chosen) {
  for (const { what, beside, measured, result, target, isMet } of rowsOf(suite)) {
    console.log(
      `| ${what} | ${beside} | ${measured} | ${result} | ${target}${isMet ? "" : ", **missed**"} |`,
    );
  }
}
