import { createWebpackPlugin } from "unplugin";
import { webpackPlugin } from "../webpack.js";

export default createWebpackPlugin(webpackPlugin);
