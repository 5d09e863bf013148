// Rules on values, under JSON Schema's names. Only `fields.ts`, `field-kinds.ts` and `steps.ts` know of classes.
export { hasRules, rulesOf } from "./fields.js";
export { ruleKeywords } from "./keywords.js";
export { checkFit, joinKinds, type Kinds } from "./kinds.js";
export type { Rules } from "./model.js";
export { rules } from "./options.js";
export { addRuleSteps, METHODS_ONLY, obeyCall, ruleKey } from "./steps.js";
export { ruleTests } from "./tests.js";
