// Tests read what child processes print. Children inherit the real environment, which a test's sandbox cannot
// change, and in which a terminal, Jest's workers or a CI service may have turned colours on.
delete process.env.FORCE_COLOR;
process.env.NO_COLOR = "1";

module.exports = require("jest-environment-node").TestEnvironment;
