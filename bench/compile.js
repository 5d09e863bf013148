const { derive, transformer, writtenOut } = require("./babel.js");
const { race, ratio, repeat } = require("./measure.js");
const { EIGHT_FIELDS, oneClass, ordinaryModule } = require("./sources.js");

const withPlugin = transformer([derive]);
const without = transformer([]);

function perFile(count, ours, theirs) {
  const times = race(
    { ours: repeat(count, ours), theirs: repeat(count, theirs) },
    { rounds: 61, warmUps: 30 },
  );
  return { ours: times.ours / count, theirs: times.theirs / count, unit: "ms" };
}

function unusedPlugin() {
  const source = ordinaryModule();
  const times = perFile(
    2,
    () => withPlugin(source),
    () => without(source),
  );
  return ratio("a file that does not use the plugin", "Babel without it", { ...times, atMost: 1.03 });
}

function decoratedFile() {
  const source = oneClass();
  const expanded = writtenOut(source);
  const times = perFile(
    2,
    () => withPlugin(source),
    () => without(expanded),
  );
  return ratio("a decorated file, whole transform", "Babel on the same members written out", {
    ...times,
    atMost: 1.2,
  });
}

/** All that the plugin does happens in `pre`, Babel's scope analysis of the new code included. */
function ownTime() {
  const count = 20;
  let milliseconds = 0;
  const timed = (api, options) => {
    const plugin = derive(api, options);
    const pre = (file) => {
      const start = performance.now();
      plugin.pre(file);
      milliseconds += performance.now() - start;
    };
    return { ...plugin, pre };
  };
  const transform = transformer([timed], { code: false });
  const source = oneClass(["EqualsAndHashCode", "ToString"]);
  const { expandSync } = require("macroforge");
  const forMacroforge = `/** @derive(PartialEq, Hash, Debug) */\nexport class Person {\n${EIGHT_FIELDS}\n}\n`;
  if (!/hashCode/i.test(expandSync(forMacroforge, "input.ts").code))
    throw new Error("macroforge expanded nothing.");

  const ours = () => {
    milliseconds = 0;
    repeat(count, () => transform(source))();
    return { milliseconds };
  };
  const times = race(
    { ours, theirs: repeat(count, () => expandSync(forMacroforge, "input.ts")) },
    { warmUps: 15 },
  );
  const perCall = { ours: times.ours / count, theirs: times.theirs / count, unit: "ms" };
  return ratio("the plugin's own time: equality, hash and toString", "macroforge's `expandSync`", {
    ...perCall,
    atMost: 0.5,
  });
}

module.exports = () => [unusedPlugin(), decoratedFile(), ownTime()];
