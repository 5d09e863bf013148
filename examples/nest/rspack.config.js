const derive = require("babel-plugin-derive/rspack");

module.exports = (options) => ({ ...options, plugins: [...options.plugins, derive()] });
