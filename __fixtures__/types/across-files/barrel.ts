import * as zoo from "./animal.js";

export * from "./renamed.js";
export { zoo };
