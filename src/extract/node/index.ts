export { fromConfigFile } from "./config-file.js";
export { fromFastify, fromNode } from "./request.js";
