const { existsSync, readdirSync, readFileSync, writeFileSync } = require("node:fs");
const { join } = require("node:path");

const FIXTURES = join(__dirname, "../../__fixtures__");

function folders(path) {
  return readdirSync(path, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? entry.name : [],
  );
}

/** Every `__fixtures__/<group>/<case>`, or those whose name matches the pattern in `ONLY`. */
function allFixtures() {
  const names = folders(FIXTURES).flatMap((group) =>
    folders(join(FIXTURES, group)).map((name) => `${group}/${name}`),
  );
  return names
    .filter((name) => new RegExp(process.env.ONLY ?? "").test(name))
    .map((name) => {
      const folder = join(FIXTURES, name);
      const find = (stem) =>
        ["ts", "js", "txt"].map((extension) => join(folder, `${stem}.${extension}`)).find(existsSync);
      return {
        name,
        folder,
        exec: find("exec"),
        code: find("code"),
        output: find("output"),
        error: find("error"),
      };
    });
}

/** The text of an expected file. With `UPDATE=1` it is first replaced by `actual`. */
function expected(path, actual) {
  if (process.env.UPDATE) writeFileSync(path, `${actual}\n`);
  return readFileSync(path, "utf8").replaceAll("\r\n", "\n").trimEnd();
}

module.exports = { allFixtures, expected };
