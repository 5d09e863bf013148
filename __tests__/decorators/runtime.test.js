const { runInNewContext } = require("node:vm");
const decorators = require("babel-plugin-derive/decorators");
const { buildSync } = require("esbuild");
const names = Object.keys(require("./options.js"));
const { temporaryProject } = require("./project.js");

const project = temporaryProject();

function bundle(contents, experimentalDecorators = false) {
  const { outputFiles } = buildSync({
    stdin: { contents, loader: "ts", resolveDir: project },
    tsconfigRaw: { compilerOptions: { experimentalDecorators, verbatimModuleSyntax: true } },
    bundle: true,
    format: "esm",
    target: "es2022",
    write: false,
  });
  return outputFiles[0].text;
}

test("exports the decorators and no other value", () => {
  expect(Object.keys(decorators).sort()).toEqual([...names].sort());
});

test.each(names)("%s throws when called, and says how to enable the plugin", (name) => {
  const message = new RegExp(`^@${name} .*"plugins": \\["derive"\\].*re-exports.*importSources`);
  expect(() => decorators[name]()).toThrow(message);
  expect(() => decorators[name](class {})).toThrow(message);
});

describe.each([true, false])("compiled without the plugin, experimentalDecorators %s", (experimental) => {
  test.each(["@Getter class A {}", "@Getter() class A {}", "class A { @Getter({ copy: true }) a = []; }"])(
    "%s throws as the class is defined",
    (code) => {
      const script = bundle(`import { Getter } from "babel-plugin-derive/decorators"; ${code}`, experimental);
      expect(() => runInNewContext(script)).toThrow("@Getter was reached at run time");
    },
  );
});

test("Json.of throws as a call, not as a decorator", () => {
  const script = bundle('import { Json } from "babel-plugin-derive/decorators"; Json.of();');
  expect(() => runInNewContext(script)).toThrow(
    /^Json\.of\(\) was reached at run time.* If you import Json from/,
  );
});

test.each(
  [
    ["Vitest", { process: { env: { VITEST: "true" } } }, "main.js", "babel-plugin-derive/vite among"],
    [
      "Vite's dev server",
      {},
      "http://localhost/node_modules/.vite/deps/decorators.js",
      "babel-plugin-derive/vite among",
    ],
    ["webpack", {}, "main.js", "babel-plugin-derive/rspack among", "__webpack_require__"],
    ["a host that cannot be told", {}, "main.js", "Compile this file with Babel"],
  ].map(([host, globals, filename, advice, caller = "main"]) => ({
    host,
    globals,
    filename,
    advice,
    caller,
  })),
)("in $host, the error names the way", ({ globals, filename, advice, caller }) => {
  const script = bundle('import { Make } from "babel-plugin-derive/decorators"; Make();');
  expect(() => runInNewContext(`(function ${caller}() { ${script} })()`, globals, filename)).toThrow(advice);
});

test("a bundle keeps only the decorators that it uses", () => {
  const script = bundle('import { Make } from "babel-plugin-derive/decorators"; console.log(Make);');
  expect(names.filter((name) => script.includes(`"${name}"`))).toEqual(["Make"]);
});
