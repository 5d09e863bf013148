export { restoreState, stateIfAny } from "./base-state.js";
export { copySupplied, inheritCopying } from "./copy.js";
export { resolveForwards } from "./forwards.js";
export { frozenLike, refreeze, restore } from "./frozen.js";
export { Arguments, requireClass, withoutUndefined } from "./instance.js";
export { describe } from "./layout.js";
export { dataOf, isOwnFunction, markOwnFunctions } from "./own-functions.js";
