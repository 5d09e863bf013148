const { availableParallelism } = require("node:os");

module.exports = {
  testMatch: ["<rootDir>/__tests__/**/*.test.js"],
  testEnvironment: "<rootDir>/__tests__/support/environment.js",
  transform: {},
  testSequencer: "<rootDir>/__tests__/support/sequencer.js",
  // Jest keeps one core for itself, which on two cores would run the suites one by one.
  maxWorkers: Math.max(2, availableParallelism() - 1),
  // Several suites start real compilers and servers.
  testTimeout: 300_000,
};
