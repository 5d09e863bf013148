const { gzipSync } = require("node:zlib");
const { race, ratio } = require("../measure.js");
const { COMPILERS, TO_COMMONJS, bundle, projectOf } = require("./build.js");
const derived = require("./derived.js");
const handWritten = require("./hand-written.js");

function rowsFor(hasBase) {
  const where = hasBase ? "on an imported base" : "with no base";
  const [ours, theirs] = [derived, handWritten].map((style) => projectOf(style, { count: 50, hasBase }));
  const written = bundle(theirs, COMPILERS.none, { minify: true });
  const compiling = (files, compile) => () => Object.values(files).forEach((source) => compile(source));
  return ["import", "inline"].flatMap((helpers) => {
    const generated = bundle(ours, COMPILERS[helpers], { minify: true });
    // A race for each: a build uses one kind of helpers, and is not left with the other's garbage.
    const times = (compilers) => ({
      ...race(
        { ours: compiling(ours, compilers[helpers]), theirs: compiling(theirs, compilers.none) },
        { rounds: Number(process.env.ROUNDS ?? (helpers === "import" ? 15 : 5)), warmUps: 2 },
      ),
      unit: "ms",
    });
    const row = (what, figures, targets = {}) =>
      ratio(`${what} ${where}, \`"${helpers}"\``, "hand-written code", {
        ...figures,
        atMost: targets[helpers],
      });
    const kilobytes = (measure) => ({
      ours: measure(generated) / 1000,
      theirs: measure(written) / 1000,
      unit: "kB",
    });
    return [
      row(
        "minified bundle of 50 files",
        kilobytes((text) => text.length),
        { import: 1.6, inline: hasBase ? 6.5 : 4.4 },
      ),
      row(
        "the same, gzipped,",
        kilobytes((text) => gzipSync(text).length),
      ),
      row("compiling 50 files", times(COMPILERS), { import: 1.5 }),
      row("the same, to CommonJS,", times(TO_COMMONJS), { import: 1.5 }),
    ];
  });
}

module.exports = () => [...rowsFor(false), ...rowsFor(true)];
