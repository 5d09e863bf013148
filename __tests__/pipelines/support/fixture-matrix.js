const { readFileSync } = require("node:fs");
const { allFixtures } = require("../../support/fixtures.js");
const { INSTALL_TIMEOUT } = require("./sandbox.js");
const { SETUPS } = require("./setups.js");

/** Declares a test for each set-up: executed fixtures pass, and error fixtures give their message. */
function describeFixtureMatrix(sandbox) {
  describe("the fixtures behave the same", () => {
    let outcomes;
    beforeAll(() => {
      const project = sandbox.project({});
      project.run(`node "${require.resolve("./run-fixtures.js")}"`);
      outcomes = JSON.parse(project.read("outcomes.json"));
    }, INSTALL_TIMEOUT);

    test.each(Object.keys(SETUPS))("with %s", (setup) => {
      const expected = allFixtures()
        .filter(({ exec, error }) => exec || error)
        .map(({ name, exec, error }) => [name, exec ? null : readFileSync(error, "utf8").trimEnd()]);
      expect(outcomes[setup]).toEqual(Object.fromEntries(expected));
    });
  });
}

module.exports = { describeFixtureMatrix };
