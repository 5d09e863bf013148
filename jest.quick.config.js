// The suites that need no registry and start no compiler or server.
module.exports = {
  ...require("./jest.config.js"),
  testMatch: ["<rootDir>/__tests__/fixtures.test.js", "<rootDir>/__tests__/unit/**/*.test.js"],
};
