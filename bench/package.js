const { execSync } = require("node:child_process");
const { join } = require("node:path");

const MOST_KILOBYTES = 450;

module.exports = () => {
  const options = { cwd: join(__dirname, ".."), encoding: "utf8" };
  const [{ size, unpackedSize }] = JSON.parse(
    execSync("npm pack --dry-run --json --ignore-scripts", options),
  );
  return [
    {
      what: "the packed package",
      beside: "",
      measured: `${Math.round(unpackedSize / 1000)} kB unpacked`,
      result: `${Math.round(size / 1000)} kB`,
      target: `≤ ${MOST_KILOBYTES} kB`,
      isMet: size <= MOST_KILOBYTES * 1000,
    },
  ];
};
