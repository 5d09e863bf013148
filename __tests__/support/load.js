const { existsSync, readFileSync } = require("node:fs");
const { createRequire } = require("node:module");
const { dirname, join, resolve } = require("node:path");

const ROOT = join(__dirname, "../..");
const requireFromRoot = createRequire(join(ROOT, "package.json"));

/** The set-up of the README. Other suites pass their own `babel`, `plugins` and `presets`. */
function defaultToolchain(pluginOptions = {}) {
  return {
    babel: require("@babel/core"),
    plugins: [
      [require("../../dist/index.js"), pluginOptions],
      require("@babel/plugin-transform-modules-commonjs"),
    ],
    presets: [[require("@babel/preset-typescript"), { allowDeclareFields: true }]],
  };
}

function compile(source, filename, toolchain = {}) {
  const { babel, ...options } = { ...defaultToolchain(), ...toolchain };
  return babel.transformSync(source, { configFile: false, babelrc: false, filename, ...options });
}

const AsyncFunction = (async () => {}).constructor;

function run(entry, read, toolchain, EntryFunction = Function) {
  const modules = new Map();
  const requireFile = (filename) => {
    if (modules.has(filename)) return modules.get(filename).exports;
    const module = { exports: {} };
    modules.set(filename, module);
    const requireFromFile = (specifier) => {
      if (!specifier.startsWith(".")) return requirePackage(specifier);
      const path = resolve(dirname(filename), specifier);
      const candidates = [path.replace(/\.js$/, ".ts"), path, `${path}.ts`, `${path}.js`];
      return requireFile(candidates.find((candidate) => read(candidate) !== undefined) ?? path);
    };
    const source = read(filename);
    if (source === undefined) throw new Error(`There is no file ${filename}.`);
    const { code } = compile(source, filename, toolchain);
    const Kind = filename === entry ? EntryFunction : Function;
    const body = new Kind("exports", "require", "module", `${code}\n//# sourceURL=${filename}`);
    return body(module.exports, requireFromFile, module) ?? module.exports;
  };
  return requireFile(entry);
}

/** Through this module's own `require`, so that under Jest a package is the one that the test sees. */
function requirePackage(specifier) {
  return require(requireFromRoot.resolve(specifier));
}

/** Compiles and runs a file and those that it imports by relative path. Returns its exports. */
function loadFile(filename, toolchain) {
  return run(
    filename,
    (path) => (/\.[jt]s$/.test(path) && existsSync(path) ? readFileSync(path, "utf8") : undefined),
    toolchain,
  );
}

/** Like `loadFile`, for one TypeScript source, or for sources by file name of which the last is the entry. */
function load(sources, toolchain, EntryFunction) {
  const named = Object.entries(typeof sources === "string" ? { "main.ts": sources } : sources);
  const files = new Map(named.map(([name, source]) => [resolve("/sources", name), source]));
  return run([...files.keys()].at(-1), (path) => files.get(path), toolchain, EntryFunction);
}

/** Like `load`, for an entry with top-level `await`. Resolves once it has run. */
function loadAsync(sources) {
  return load(sources, undefined, AsyncFunction);
}

module.exports = { ROOT, compile, defaultToolchain, load, loadAsync, loadFile };
