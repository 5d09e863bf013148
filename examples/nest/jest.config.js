module.exports = {
  testRegex: "\\.spec\\.ts$",
  transform: { "\\.ts$": ["babel-plugin-derive/jest", { transformer: "ts-jest" }] },
};
