export { esbuildPlugin as default } from "../esbuild.js";
