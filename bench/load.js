const { execFileSync } = require("node:child_process");
const { race, ratio } = require("./measure.js");

function loading(specifier) {
  const script = `const start = performance.now(); require(${JSON.stringify(require.resolve(specifier))}); console.log(performance.now() - start);`;
  return () => ({
    milliseconds: Number(execFileSync(process.execPath, ["-e", script], { encoding: "utf8", env: {} })),
  });
}

module.exports = () => {
  const times = race({ ours: loading("../dist/index.js"), theirs: loading("@babel/core") }, { warmUps: 2 });
  return [ratio("loading the plugin", "loading @babel/core", { ...times, unit: "ms", atMost: 0.15 })];
};
