import { createVitePlugin } from "unplugin";
import { rollupPlugin } from "../rollup.js";

export default createVitePlugin(rollupPlugin);
