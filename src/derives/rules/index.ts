// Rules on values, under JSON Schema's names. Only `fields.ts`, `field-kinds.ts` and `steps.ts` know of classes.
export { fieldKinds } from "./field-kinds.js";
export { hasRules, rulesOf } from "./fields.js";
export { hostIn, type RuleHost } from "./host.js";
export { ruleKeywords } from "./keywords.js";
export { checkFit, joinKinds, type Kind, type Kinds } from "./kinds.js";
export type { Rules } from "./model.js";
export { rules } from "./options.js";
export { addRuleSteps, METHODS_ONLY, obeyCall, ruleKey } from "./steps.js";
export { ruleTests, type Testing } from "./tests.js";
