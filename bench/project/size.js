const { gzipSync } = require("node:zlib");
const { race, ratio } = require("../measure.js");
const { COMPILERS, bundle, projectOf } = require("./build.js");
const derived = require("./derived.js");
const handWritten = require("./hand-written.js");

function rowsFor(hasBase) {
  const where = hasBase ? "on an imported base" : "with no base";
  const [ours, theirs] = [derived, handWritten].map((style) => projectOf(style, { count: 50, hasBase }));
  const written = bundle(theirs, COMPILERS.none, { minify: true });
  const compiling = (files, compile) => () => Object.values(files).forEach((source) => compile(source));
  const times = race(
    {
      import: compiling(ours, COMPILERS.import),
      inline: compiling(ours, COMPILERS.inline),
      none: compiling(theirs, COMPILERS.none),
    },
    { rounds: Number(process.env.ROUNDS ?? 7), warmUps: 2 },
  );
  return ["import", "inline"].flatMap((helpers) => {
    const generated = bundle(ours, COMPILERS[helpers], { minify: true });
    const row = (what, figures, targets = {}) =>
      ratio(`${what} ${where}, \`"${helpers}"\``, "hand-written code", { ...figures, atMost: targets[helpers] });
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
      row("compiling 50 files", { ours: times[helpers], theirs: times.none, unit: "ms" }, { import: 1.5 }),
    ];
  });
}

module.exports = () => [...rowsFor(false), ...rowsFor(true)];
