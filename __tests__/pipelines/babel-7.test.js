const { describeFixtureMatrix } = require("./support/fixture-matrix.js");
const { useSandbox } = require("./support/sandbox.js");

describeFixtureMatrix(useSandbox("babel-7"));
