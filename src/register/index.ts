// `node --import babel-plugin-derive/register app.ts`
import { pathToFileURL } from "node:url";
import { hookRequire } from "./commonjs.js";
import { load, resolve } from "./hooks.js";
import { register, registerHooks } from "./node.js";

if (registerHooks) {
  registerHooks({ load, resolve });
} else if (register) {
  register("./register-hooks.js", pathToFileURL(__filename));
} else {
  throw new Error("babel-plugin-derive/register needs Node.js 20.6 or later.");
}
hookRequire();
process.setSourceMapsEnabled(true);
