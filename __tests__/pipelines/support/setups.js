const { allFixtures } = require("../../support/fixtures.js");

const IMPORTING = ["derive", { helpers: "import" }];
const NEW_ENGINES = { targets: { node: "20" } };
const LOWERED_FIELDS = {
  ...NEW_ENGINES,
  include: ["transform-class-properties", "transform-class-static-block", "transform-private-methods"],
};

function beside(version, order) {
  const decorators = ["@babel/plugin-proposal-decorators", { version }];
  // Each version meets both values of `helpers`, and imported ones compile several times as fast.
  return {
    env: LOWERED_FIELDS,
    plugins: order === "before" ? [decorators, "derive"] : [IMPORTING, decorators],
  };
}

/** The Babel configs under which generated code must behave the same. */
const SETUPS = {
  "native fields": { env: NEW_ENGINES },
  "define semantics": { env: LOWERED_FIELDS },
  "set semantics": { env: LOWERED_FIELDS, assumptions: { setPublicClassFields: true } },
  "preset-env for Internet Explorer 11": { env: { targets: { ie: "11" } } },
  "imported helpers": { env: NEW_ENGINES, plugins: [IMPORTING] },
  "legacy decorators listed before": beside("legacy", "before"),
  "legacy decorators listed after": beside("legacy", "after"),
  "2023-11 decorators listed before": beside("2023-11", "before"),
  "2023-11 decorators listed after": beside("2023-11", "after"),
};

/** A toolchain for `support/load.js`. Babel resolves the names in it from the working folder. */
function toolchainOf(name, babel) {
  const { env, plugins = ["derive"], assumptions = {} } = SETUPS[name];
  const typescript = babel.version.startsWith("7.") ? { allowDeclareFields: true } : {};
  const presets = [
    ["@babel/preset-env", { ...env, modules: "commonjs" }],
    ["@babel/preset-typescript", typescript],
  ];
  return { babel, plugins, presets, assumptions, highlightCode: false };
}

/** The fixtures that are executed or must fail. Expansions are compared under one set-up only. */
function portableFixtures() {
  return allFixtures().filter(({ exec, error, output }) => exec || (error && !output));
}

module.exports = { SETUPS, portableFixtures, toolchainOf };
