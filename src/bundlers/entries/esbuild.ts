import { createEsbuildPlugin } from "unplugin";
import { esbuildPlugin } from "../esbuild.js";

export default createEsbuildPlugin(esbuildPlugin);
