import { createRollupPlugin } from "unplugin";
import { rollupPlugin } from "../rollup.js";

export default createRollupPlugin(rollupPlugin);
