// Runs the fixtures under every set-up, with the Babel and the plugin of the working folder.
// Writes outcomes.json: by set-up and fixture, what it threw, or null.
const { readFileSync, writeFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { resolve } = require("node:path");
const { compile, loadFile } = require("../../support/load.js");
const { portableFixtures, SETUPS, toolchainOf } = require("./setups.js");

const babel = createRequire(resolve("package.json"))("@babel/core");

async function outcomeOf({ exec, code }, toolchain) {
  try {
    if (exec) await loadFile(exec, toolchain).done;
    else compile(readFileSync(code, "utf8"), code, toolchain);
    return null;
  } catch (error) {
    return exec ? error.stack : error.message.replace(`${code}: `, "").replace(/ +$/gm, "");
  }
}

async function main() {
  const fixtures = portableFixtures();
  const outcomes = {};
  for (const setup of Object.keys(SETUPS)) {
    const toolchain = toolchainOf(setup, babel);
    outcomes[setup] = {};
    for (const fixture of fixtures) outcomes[setup][fixture.name] = await outcomeOf(fixture, toolchain);
  }
  writeFileSync("outcomes.json", JSON.stringify(outcomes));
}

main();
