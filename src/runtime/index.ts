// What generated code calls. Compiled files import these names, so none is removed or changes its meaning.
export * from "./builder/index.js";
export * from "./clone/index.js";
export { convertTo, readParts } from "./components.js";
export * from "./construction/index.js";
export { parseAbsoluteUrl, parseBigInt, parseIsoDate } from "./conversions.js";
export { arm, constantName, notAVariant } from "./enums.js";
export * from "./json/index.js";
export { hasOwn, isPlain, own, typeName } from "./objects.js";
export { key, published } from "./published.js";
export * from "./rules/index.js";
export * from "./released/index.js";
export { copyCollection, shallowCopy } from "./shallow-copy.js";
export * from "./values/index.js";
