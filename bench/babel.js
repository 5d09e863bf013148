const babel = require("@babel/core");
const derive = require("../dist/index.js");

const ALONE = {
  configFile: false,
  babelrc: false,
  browserslistConfigFile: false,
  filename: "input.ts",
  compact: false,
};
const TYPESCRIPT = [require("@babel/preset-typescript")];

/** A transform function. The options keep their identity, so that Babel caches its plugins as in a real build. */
function transformer(plugins, more = {}) {
  const options = { ...ALONE, plugins, presets: TYPESCRIPT, ...more };
  return (source) => babel.transformSync(source, options);
}

/** As under babel-jest. With any transform but TypeScript's, Babel has to walk the generated code. */
const COMMONJS = require("@babel/plugin-transform-modules-commonjs");

/** The source with its members written out, types and all. */
function writtenOut(source) {
  return transformer([derive], { presets: [], parserOpts: { plugins: ["typescript"] } })(source).code;
}

module.exports = { COMMONJS, derive, transformer, writtenOut };
