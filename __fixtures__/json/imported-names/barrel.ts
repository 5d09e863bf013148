export * from "./address.js";
export * from "./role.js";
