const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const { ROOT } = require("../support/load.js");
const { COMPILERS } = require("../support/typecheck.js");
const { recipeFiles } = require("./support/recipes.js");
const { buildableCopy, temporaryFolder } = require("./support/sandbox.js");
const { attempt, run } = require("./support/shell.js");

const folder = temporaryFolder();
let app;
let printed;

beforeAll(() => {
  const checkout = buildableCopy(folder());
  app = join(checkout, "examples/app");
  printed = run("npm start --silent", checkout);
});

test("npm start builds the plugin, bundles the example and runs it", () => {
  expect(printed.split("\n")).toEqual([
    "Order for Ada",
    "product_name,unit_cents,quantity",
    "Green tea,450,2",
    "Teapot,2400,1",
    "",
    "Total for each of the 3 kinds of delivery",
    "Pickup: 33.00",
    "Post: 36.95",
    "Courier: 47.60",
    "",
    "Error: Cannot build Order: missing customer.",
  ]);
});

test("its configs are those of the webpack recipe", () => {
  const files = Object.entries(recipeFiles("webpack"));
  expect(files.map(([name]) => [name, readFileSync(join(app, name), "utf8")])).toEqual(files);
});

test("its committed declarations are current (after `npm start`, `node dist/cli.js types -p examples/app/tsconfig.json` renews them)", () => {
  expect(attempt("node ../../dist/cli.js types --check", app)).toMatchObject({ status: 0, stderr: "" });
});

test.each(Object.keys(COMPILERS))("tsc %s accepts it", (version) => {
  const tsc = join(ROOT, "node_modules", COMPILERS[version], "bin/tsc");
  expect(attempt(`node "${tsc}"`, app)).toEqual({ status: 0, stdout: "", stderr: "" });
});
