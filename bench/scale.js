const { derive, transformer } = require("./babel.js");
const { race, ratio } = require("./measure.js");
const { manyClasses, manyFields, manyVariants } = require("./sources.js");

const transform = transformer([derive], { ast: true });

/** The heap that the transform's result, tree and code, keeps alive. */
function megabytes(source) {
  const heap = () => (globalThis.gc(), globalThis.gc(), process.memoryUsage().heapUsed);
  const before = heap();
  const result = transform(source);
  return result.code && (heap() - before) / 2 ** 20;
}

function growth(noun, sourceOf) {
  const [small, large] = [sourceOf(100), sourceOf(1000)];
  const row = (measure, figures) =>
    ratio(`${measure} at 1,000 ${noun}`, `100 ${noun}`, { ...figures, atMost: 12 });
  const kilobytes = (source) => transform(source).code.length / 1000;
  return [
    row("time", {
      ...race({ ours: () => transform(large), theirs: () => transform(small) }, { rounds: 5, warmUps: 1 }),
      unit: "ms",
    }),
    row("memory", { ours: megabytes(large), theirs: megabytes(small), unit: "MB" }),
    row("output size", { ours: kilobytes(large), theirs: kilobytes(small), unit: "kB" }),
  ];
}

module.exports = () => [
  ...growth("fields", manyFields),
  ...growth("classes", manyClasses),
  ...growth("variants", manyVariants),
];
