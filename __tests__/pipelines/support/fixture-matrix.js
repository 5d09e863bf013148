const { readFileSync } = require("node:fs");
const { INSTALL_TIMEOUT } = require("./sandbox.js");
const { portableFixtures, SETUPS } = require("./setups.js");

/** With the standard syntax, Babel's parser refuses these before any plugin runs. */
const NOT_STANDARD = /Decorators cannot be used to decorate (parameters|object literal properties)/;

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
      const isParsed = ({ name }) =>
        !(setup.startsWith("2023-11") && NOT_STANDARD.test(outcomes[setup][name]));
      const fixtures = portableFixtures().filter(isParsed);
      const byName = (valueOf) =>
        Object.fromEntries(fixtures.map((fixture) => [fixture.name, valueOf(fixture)]));
      expect(byName(({ name }) => outcomes[setup][name])).toEqual(
        byName(({ exec, error }) => (exec ? null : readFileSync(error, "utf8").trimEnd())),
      );
    });
  });
}

module.exports = { describeFixtureMatrix };
