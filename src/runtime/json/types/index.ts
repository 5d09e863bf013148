export { companion, instanceFor } from "./companion.js";
export { boundType, genericClassType, genericEnumType, genericWriter } from "./generics.js";
export { joinedType } from "./intersection.js";
export { exportOf, linkType, unreadableType } from "./link.js";
export { isTextType, takesNull } from "./nulls.js";
export { indexType, omitType, pickType, presenceType } from "./operators.js";
export { checkKey, recordType } from "./record.js";
export { unionType } from "./union.js";
