export { collect, collectCustom } from "./collections.js";
export { builderBase, inheritBuilder } from "./inherit.js";
export { describeBuilder } from "./layout.js";
export { openList } from "./lists.js";
export { requireFields } from "./missing.js";
export { mutated, prepared } from "./mutate.js";
export { advance, afterStep, refuseAwait } from "./patterns.js";
export { assignSupplied, collected, keepState } from "./stores.js";
export { create, entry, fill, wrapping } from "./subforms.js";
