export { rollupPlugin as default } from "../rollup.js";
