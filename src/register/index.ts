// `node --import babel-plugin-derive/register app.ts`, or `bun --preload babel-plugin-derive/register app.ts`
import { pathToFileURL } from "node:url";
import { hookBun, type Bun } from "./bun.js";
import { hookRequire } from "./commonjs.js";
import { load, resolve } from "./hooks.js";
import { register, registerHooks } from "./node.js";

function hookNode(): void {
  if (registerHooks) registerHooks({ load, resolve });
  else if (register) register("./register-hooks.js", pathToFileURL(__filename));
  else throw new Error("babel-plugin-derive/register needs Node.js 20.6 or later.");
  hookRequire();
  process.setSourceMapsEnabled(true);
}

const host = globalThis as { Bun?: Bun; Deno?: unknown };
if (host.Deno) {
  throw new Error(
    'babel-plugin-derive/register does not work in Deno. Run "babel-derive expand src --out-dir expanded", and give Deno that folder.',
  );
}
if (host.Bun) hookBun(host.Bun);
else hookNode();
