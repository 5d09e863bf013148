// Vite comes from the tools of the pipeline tests, so the first run needs the npm registry.
const { execFileSync, spawn } = require("node:child_process");
const { once } = require("node:events");
const fs = require("node:fs");
const { tmpdir } = require("node:os");
const { join } = require("node:path");
const { setTimeout: sleep } = require("node:timers/promises");
const { installTools } = require("../__tests__/pipelines/support/tools.js");
const { race, ratio } = require("./measure.js");
const { oneClass, ordinaryModule } = require("./sources.js");

const FILE_COUNT = 1000;
const SAVE_COUNT = 15;
const LATEST_MILLISECONDS = 300;

const CONFIGS = {
  "with.config.mjs": 'import derive from "babel-plugin-derive/vite"; export default { plugins: [derive()] };',
  "without.config.mjs": "export default {};",
  "tsconfig.json": '{ "include": ["src"] }',
  "index.html": '<script type="module" src="/src/main.ts"></script>',
};

function pathOf(index) {
  return `src/part${index % 20}/model${index}`;
}

async function inProject(sourceOf, work) {
  const root = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "babel-derive-bench-")));
  const indexes = Array.from({ length: FILE_COUNT }, (_, index) => index);
  const files = [
    ...Object.entries(CONFIGS),
    ...indexes.map((index) => [`${pathOf(index)}.ts`, sourceOf(index)]),
    [
      "src/main.ts",
      indexes
        .map((index) => `import * as m${index} from "../${pathOf(index)}.js"; console.log(m${index});`)
        .join("\n"),
    ],
  ];
  try {
    for (const [name, text] of files) {
      fs.mkdirSync(join(root, name, ".."), { recursive: true });
      fs.writeFileSync(join(root, name), text);
    }
    fs.mkdirSync(join(root, "node_modules"));
    fs.symlinkSync(join(__dirname, ".."), join(root, "node_modules/babel-plugin-derive"), "junction");
    return await work(root, join(installTools("hosts"), "vite/bin/vite.js"));
  } finally {
    fs.rmSync(root, { recursive: true });
  }
}

function buildRow(cwd, vite) {
  const building = (config) => () =>
    execFileSync(process.execPath, [vite, "build", "-c", config, "-l", "error"], { cwd });
  const times = race(
    { ours: building("with.config.mjs"), theirs: building("without.config.mjs") },
    { warmUps: 1 },
  );
  return ratio("`vite build` of 1,000 files without the decorators", "the same without the plugin", {
    ...times,
    unit: "ms",
    atMost: 1.05,
  });
}

/** Every class is on one base, so that each save has other files to consider. */
function decoratedSource(index) {
  const source = oneClass(["Builder", "With", "Value"], `Model${index}`);
  if (index === 0) return source.replaceAll(/(\w+)!:/g, "$1InBase?:");
  return `import { Model0 } from "../part0/model0.js";\n${source.replace(" {\n", " extends Model0 {\n")}`;
}

async function timeOfSave(cwd, index) {
  const path = join(cwd, pathOf(index));
  const start = performance.now();
  fs.writeFileSync(`${path}.ts`, decoratedSource(index).replace("email", "added"));
  while (!fs.readFileSync(`${path}.derive.d.ts`, "utf8").includes("getAdded")) {
    if (performance.now() - start > 60_000) throw new Error(`${path}.ts got no new declarations.`);
    await sleep(2);
  }
  return performance.now() - start;
}

async function saveRow(cwd, vite) {
  const args = [vite, "-c", "with.config.mjs", "--host", "127.0.0.1", "--port", "0"];
  const server = spawn(process.execPath, args, { cwd, stdio: ["pipe", "pipe", "inherit"] });
  const exited = once(server, "exit");
  try {
    let output = "";
    server.stdout.on("data", (chunk) => (output += chunk));
    while (!output.includes("ready in") && server.exitCode === null) await sleep(50);
    const times = [];
    for (let save = 1; save <= SAVE_COUNT; save++) {
      // As a person saves: not while the last save is still being worked on.
      await sleep(1000);
      times.push(await timeOfSave(cwd, save * 61));
    }
    times.sort((a, b) => a - b);
    const median = times[SAVE_COUNT >> 1];
    return {
      what: "from saving a class to its new declarations, in Vite's dev server with 1,000 decorated files",
      beside: "",
      measured: `${times[0].toFixed(0)} to ${times.at(-1).toFixed(0)} ms`,
      result: `${median.toFixed(0)} ms`,
      target: `≤ ${LATEST_MILLISECONDS} ms`,
      isMet: times.at(-1) <= LATEST_MILLISECONDS,
    };
  } finally {
    server.kill();
    await exited;
  }
}

module.exports = async () => [
  await inProject(() => ordinaryModule(5), buildRow),
  await inProject(decoratedSource, saveRow),
];
