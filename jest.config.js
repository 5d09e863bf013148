module.exports = {
  testMatch: ["<rootDir>/__tests__/**/*.test.js"],
  testEnvironment: "<rootDir>/__tests__/support/environment.js",
  transform: {},
  // Several suites start real compilers and servers.
  testTimeout: 120_000,
};
