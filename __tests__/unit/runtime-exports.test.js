// Compiled files import these names from whichever release is installed. The list may only grow.
const { readFileSync } = require("node:fs");
const { join } = require("node:path");
const runtime = require("../../dist/runtime/index.js");

test("/runtime exports the names that are promised, and no others", () => {
  const promised = readFileSync(join(__dirname, "released/runtime-exports.txt"), "utf8").match(/\S+/g);
  expect(Object.keys(runtime).sort()).toEqual(promised);
});
