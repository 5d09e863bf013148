export { vitePlugin as default } from "../vite.js";
