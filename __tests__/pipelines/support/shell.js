const { spawn, spawnSync } = require("node:child_process");
const { once } = require("node:events");
const { delimiter } = require("node:path");

/** What `npm test` and Jest put in the environment would point a child at this checkout. `CI` changes what a build does. */
function cleanEnvironment(bins) {
  const isInherited = ([name]) =>
    !/^(npm_(package|lifecycle|config_local)|JEST_|NODE_ENV$|GIT_|CI$)/.test(name);
  const env = Object.fromEntries(Object.entries(process.env).filter(isInherited));
  const outside = env.PATH.split(delimiter).filter((folder) => !/node_modules[\\/]\.bin$/.test(folder));
  // No tool is to report its use, or to look for a newer version of itself.
  Object.assign(env, { DO_NOT_TRACK: "1", SCARF_ANALYTICS: "false", DENO_NO_UPDATE_CHECK: "1" });
  return { ...env, PATH: [...bins, ...outside].join(delimiter) };
}

/** Runs a command line, with the folders in `bins` first on its PATH. */
function attempt(command, cwd, bins = []) {
  const options = { cwd, env: cleanEnvironment(bins), shell: true, encoding: "utf8", maxBuffer: Infinity };
  const { status, stdout, stderr } = spawnSync(command, options);
  return { status, stdout, stderr };
}

/** Like `attempt`, for a command that must succeed. Returns its output. */
function run(command, cwd, bins) {
  const { status, stdout, stderr } = attempt(command, cwd, bins);
  if (status !== 0) throw new Error(`"${command}" exited with ${status}:\n${stdout}${stderr}`);
  return stdout.trim();
}

/** Starts Node.js on a script that keeps running. It is that of `bins`, if they hold one. */
function start(args, cwd, bins = []) {
  const child = spawn("node", args, { cwd, env: cleanEnvironment(bins) });
  const exited = once(child, "exit");
  let output = "";
  for (const stream of [child.stdout, child.stderr]) stream.on("data", (chunk) => (output += chunk));
  return { output: () => output, stop: () => (child.kill(), exited) };
}

module.exports = { attempt, run, start };
