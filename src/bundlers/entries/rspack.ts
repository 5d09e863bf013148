import { createRspackPlugin } from "unplugin";
import { webpackPlugin } from "../webpack.js";

export default createRspackPlugin(webpackPlugin);
