const { COMMONJS, derive, transformer, writtenOut } = require("./babel.js");
const { race, ratio, repeat } = require("./measure.js");
const { EIGHT_FIELDS, oneClass, ordinaryModule } = require("./sources.js");

const withPlugin = transformer([derive]);
const without = transformer([]);

function perFile(count, ours, theirs) {
  const times = race(
    { ours: repeat(count, ours), theirs: repeat(count, theirs) },
    { rounds: 201, warmUps: 30 },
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

function decoratedFile(what, source, others = []) {
  const expanded = writtenOut(source);
  const [ours, theirs] = [transformer([derive, ...others]), transformer(others)];
  const times = perFile(
    2,
    () => ours(source),
    () => theirs(expanded),
  );
  return ratio(what, "Babel on the same members written out", {
    ...times,
    atMost: 1.2,
  });
}

/** All that the plugin does happens in `pre`, Babel's scope analysis of the new code included. */
function ownTime() {
  const count = 20;
  const spent = { inAll: 0, crawling: 0 };
  const timed = (account, work) => {
    const start = performance.now();
    work();
    spent[account] += performance.now() - start;
  };
  const timedPlugin = (api, options) => {
    const plugin = derive(api, options);
    function pre(file) {
      const crawl = file.scope.crawl.bind(file.scope);
      file.scope.crawl = () => timed("crawling", crawl);
      timed("inAll", () => plugin.pre.call(this, file));
      delete file.scope.crawl;
    }
    return { ...plugin, pre };
  };
  const transform = transformer([timedPlugin, COMMONJS], { code: false });
  const source = oneClass(["EqualsAndHashCode", "ToString"]);
  const { expandSync } = require("macroforge");
  const forMacroforge = `/** @derive(PartialEq, Hash, Debug) */\nexport class Person {\n${EIGHT_FIELDS}\n}\n`;
  if (!/hashCode/i.test(expandSync(forMacroforge, "input.ts").code))
    throw new Error("macroforge expanded nothing.");

  const ours = (total) => () => {
    spent.inAll = spent.crawling = 0;
    repeat(count, () => transform(source))();
    return { milliseconds: total() };
  };
  const times = race(
    {
      inAll: ours(() => spent.inAll),
      expanding: ours(() => spent.inAll - spent.crawling),
      theirs: repeat(count, () => expandSync(forMacroforge, "input.ts")),
    },
    { warmUps: 15 },
  );
  const row = (what, time) =>
    ratio(what, "macroforge's `expandSync`", {
      ours: time / count,
      theirs: times.theirs / count,
      unit: "ms",
    });
  return [
    row("the plugin's own time: equality, hash and toString", times.inAll),
    row("the same, less Babel's scope analysis of the result", times.expanding),
  ];
}

module.exports = () => [
  unusedPlugin(),
  decoratedFile("a decorated file, whole transform", oneClass()),
  decoratedFile("the same, with 200 lines of other code", oneClass() + ordinaryModule()),
  decoratedFile("a decorated file, to CommonJS", oneClass(), [COMMONJS]),
  decoratedFile("the same, with 200 lines of other code", oneClass() + ordinaryModule(), [COMMONJS]),
  ...ownTime(),
];
