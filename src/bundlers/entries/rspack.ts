export { webpackPlugin as default } from "../webpack.js";
