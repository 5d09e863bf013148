// Bundles and runs examples/app with this checkout's packages, so that it needs no install of its own.
import { mkdirSync, rmSync, symlinkSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import webpack from "webpack";

const root = fileURLToPath(new URL("..", import.meta.url));
process.chdir(`${root}/examples/app`);

const link = "node_modules/babel-plugin-derive";
mkdirSync("node_modules", { recursive: true });
rmSync(link, { recursive: true, force: true });
symlinkSync(root, link, "junction");

const require = createRequire(`${process.cwd()}/`);
const stats = await promisify(webpack)(require("./webpack.config.js"));
if (stats.hasErrors()) throw new Error(stats.toString("errors-only"));
require("./dist/main.js");
