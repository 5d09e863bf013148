export { baseEquality } from "./base-equality.js";
export { baseOrder, compareAcross } from "./class-order.js";
export {
  compareNumbers,
  compareTimes,
  compareUnlikeStrings,
  compareValues,
  compareWith,
  signOf,
} from "./compare.js";
export { isConstant } from "./constants.js";
export { equal, same, sameTime } from "./equal.js";
export { hashItems, hashNumber, hashPrimitive, hashString, hashStrings } from "./hash-primitives.js";
export { hash, hashTime } from "./hash.js";
export { equalNested, hashNested } from "./nested.js";
export { redacted } from "./redacted.js";
export { fullRows, inheritRows, labelsOf } from "./rows.js";
export { sameItems } from "./same.js";
export { show, showItems, showPrimitive } from "./show.js";
export { inheritTextRows, showInstance, textRows } from "./text-rows.js";
export { unwrapped } from "./unwrapped.js";
export { variablePairs, variableText } from "./variables.js";
