export { isEmail, isIpv4, isIpv6, isUri } from "./addresses.js";
export { brokenRules, withIssue } from "./issues.js";
export { isItemList, itemCount, itemList } from "./lists.js";
export { isMultipleOf } from "./multiples.js";
export { hasMaxLength, hasMinLength, isUuid, plainPattern } from "./text.js";
export { isDateTime, isFullDate } from "./times.js";
export { hasUniqueItems } from "./unique.js";
