// An import cycle can call a hoisted function, and with it the helpers, before any statement of its file has run.
const { execFileSync } = require("node:child_process");
const { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { ROOT, compile, defaultToolchain } = require("../support/load.js");

const SOURCES = {
  main: `
    import { Enum, Ord, Value, ToString } from "babel-plugin-derive/decorators";
    import "./early.js";
    export function describe() {
      @Enum class Side { static Left = new Side(); static Right = new Side(); }
      @Value @Ord class Point { tags = [[1]]; @ToString({ redact: true }) pin = 1; }
      const [a, b] = [new Point(), new Point()];
      return [String(a), a, a.equals(b), a.hashCode() === b.hashCode(), a.compareTo(b), Side.Left.isRight()];
    }`,
  early: 'import { describe } from "./main.js"; console.log(...describe());',
};

describe.each(["module", "commonjs"])("in a package of type %s", (type) => {
  test.each(["inline", "import"])("helpers work before their file has run: %s", (helpers) => {
    const folder = mkdtempSync(join(tmpdir(), "derive-cycle-"));
    try {
      mkdirSync(join(folder, "node_modules"));
      symlinkSync(ROOT, join(folder, "node_modules/babel-plugin-derive"), "junction");
      writeFileSync(join(folder, "package.json"), JSON.stringify({ type }));
      const plugins = defaultToolchain({ helpers }).plugins.slice(0, type === "module" ? 1 : 2);
      for (const [name, source] of Object.entries(SOURCES))
        writeFileSync(join(folder, `${name}.js`), compile(source, `${name}.ts`, { plugins }).code);

      expect(execFileSync(process.execPath, [join(folder, "main.js")], { encoding: "utf8" })).toBe(
        "Point { tags: [[1]], pin: *** } Point { tags: [ [ 1 ] ], pin: '***' } true true 0 false\n",
      );
    } finally {
      rmSync(folder, { recursive: true });
    }
  });
});
