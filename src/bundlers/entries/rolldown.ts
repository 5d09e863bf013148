import { createRolldownPlugin } from "unplugin";
import { rollupPlugin } from "../rollup.js";

export default createRolldownPlugin(rollupPlugin);
