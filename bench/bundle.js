const { mkdtempSync, rmSync, statSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { promisify } = require("node:util");
const webpack = promisify(require("webpack"));
const { derive, transformer } = require("./babel.js");
const { oneClass } = require("./sources.js");

async function bundledSize(model) {
  const context = mkdtempSync(join(tmpdir(), "babel-derive-bench-"));
  try {
    writeFileSync(
      join(context, "model.mjs"),
      transformer([derive])(`${model}\nexport const greeting = "hello";`).code,
    );
    writeFileSync(
      join(context, "main.mjs"),
      'import { greeting } from "./model.mjs";\nconsole.log(greeting);',
    );
    const stats = await webpack({
      mode: "production",
      context,
      entry: "./main.mjs",
      output: { path: context, filename: "bundle.js" },
    });
    if (stats.hasErrors()) throw new Error(stats.toString());
    return statSync(join(context, "bundle.js")).size;
  } finally {
    rmSync(context, { recursive: true });
  }
}

module.exports = async () => {
  const [ours, theirs] = [await bundledSize(oneClass()), await bundledSize("")];
  const extra = ours - theirs;
  const what = "an unused derived class in a minified webpack bundle";
  return [
    {
      what,
      beside: "the bundle without it",
      measured: `${ours} B / ${theirs} B`,
      result: `${extra} bytes`,
      target: "0 bytes",
      isMet: extra === 0,
    },
  ];
};
