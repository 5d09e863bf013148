// The order, as the code that typia generates reads it.
const { execFileSync } = require("node:child_process");
const fs = require("node:fs");
const { join } = require("node:path");
const { transformer } = require("../babel.js");
const { typesOf } = require("./order.js");

function generated(source) {
  const cache = join(__dirname, "../../node_modules/.cache");
  fs.mkdirSync(cache, { recursive: true });
  const root = fs.mkdtempSync(join(cache, "typia-"));
  try {
    fs.mkdirSync(join(root, "in"));
    fs.writeFileSync(join(root, "in/order.ts"), source);
    fs.writeFileSync(join(root, "package.json"), "{}");
    const compilerOptions = { strict: true, skipLibCheck: true, module: "nodenext", types: [] };
    fs.writeFileSync(join(root, "tsconfig.json"), JSON.stringify({ compilerOptions }));
    const command = "generate --input in --output out --project tsconfig.json".split(" ");
    const cli = join(require.resolve("typia/package.json"), "../lib/executable/typia.js");
    execFileSync(process.execPath, [cli, ...command], { cwd: root });
    return fs.readFileSync(join(root, "out/order.ts"), "utf8");
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

/** typia makes no `Date`, so the one with a date tests its format and then makes it. */
function readers() {
  const scoped = (date, result) =>
    `(() => { ${Object.values(typesOf(date)).join("\n")}
      const read = typia.misc.createAssertClone<Order>(); return ${result}; })()`;
  const dating =
    "(data: unknown) => { const order: any = read(data); order.placedAt = new Date(order.placedAt); return order; }";
  const source = `import typia, { tags } from "typia";
    export const withDate = ${scoped('string & tags.Format<"date-time">', dating)};
    export const withText = ${scoped("string", "read")};`;
  const { code } = transformer([require("@babel/plugin-transform-modules-commonjs")])(generated(source));
  const exports = {};
  new Function("exports", "require", code)(exports, require);
  return exports;
}

module.exports = readers();
