// The code blocks of the manual, by what follows the opening fence:
//   ts              a program. `x; // => 1` asserts a value, and `x; // throws: text` an error.
//   ts continued    more of the program above
//   ts file=a.ts    a file that the page's programs can import
//   ts expansion    what the plugin makes of the last plain `ts` block, less the helpers
//   ts excerpt      not checked here
const { readdirSync, readFileSync } = require("node:fs");
const { join } = require("node:path");
const { compile, ROOT } = require("./load.js");

const BLOCK = /^```ts( .*)?\n([^]*?)^```$/gm;

function allPages() {
  const pages = readdirSync(join(ROOT, "docs"), { recursive: true }).map(
    (name) => `docs/${name.replaceAll("\\", "/")}`,
  );
  return ["README.md", ...pages].filter(
    (name) => name.endsWith(".md") && new RegExp(process.env.ONLY ?? "").test(name),
  );
}

function expansionOf(source) {
  const withoutHelpers = () => ({
    visitor: {
      ImportDeclaration(path) {
        if (path.node.source.value === "babel-plugin-derive/runtime") path.remove();
      },
    },
  });
  const plugins = [[require("../../dist/index.js"), { helpers: "import" }], withoutHelpers];
  return `${compile(source, "example.ts", { plugins, presets: [], comments: false, parserOpts: { plugins: ["typescript"] } }).code}\n`;
}

/** The page with its expansions as they should be. */
function withFreshExpansions(text) {
  let program;
  return text.replace(BLOCK, (block, info, code) => {
    if (info === undefined) program = code;
    return info === " expansion" ? `\`\`\`ts expansion\n${expansionOf(program)}\`\`\`` : block;
  });
}

function readPage(name) {
  const text = readFileSync(join(ROOT, name), "utf8");
  const files = {};
  const programs = [];
  for (const { 1: info = "", 2: code, index } of text.matchAll(BLOCK)) {
    if (info === "") programs.push({ line: text.slice(0, index).split("\n").length, code });
    else if (info === " continued") programs.at(-1).code += code;
    else if (info.startsWith(" file=")) files[info.slice(" file=".length)] = code;
    else if (info !== " expansion" && info !== " excerpt")
      throw new Error(`${name}: unknown block "ts${info}"`);
  }
  return { name, text, files, programs };
}

/** Turns the comments that show a result into assertions. */
function withAssertions(code) {
  return code
    .replace(/^([ \t]*)(\S.*); +\/\/ => (.*)$/gm, '$1require("node:assert").deepStrictEqual($2, $3);')
    .replace(/^([ \t]*)(\S.*); +\/\/ throws: (.*)$/gm, (_, indent, statement, text) => {
      const check = `({ message }) => message.includes(${JSON.stringify(text)}) || require("node:assert").fail(message)`;
      return `${indent}await require("node:assert").rejects(async () => { ${statement}; }, ${check});`;
    });
}

module.exports = { allPages, readPage, withAssertions, withFreshExpansions };
