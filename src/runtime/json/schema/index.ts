export { withSchema } from "./derived.js";
export { jsonSchemas, schemaOf } from "./document.js";
export {
  isOpenApi,
  nullableSchema,
  nullSchema,
  objectSchema,
  schemaWith,
  tupleSchema,
  unionSchema,
} from "./keywords.js";
export {
  companionSchemas,
  describedAs,
  fallbackSchema,
  foreignSchema,
  inheritedSchema,
  isOptionalType,
  linkedSchema,
} from "./linked.js";
export { ruledSchema } from "./rules.js";
