// The decorators are listed by name: through `export *`, an editor shows no doc comment for `derive.Builder()`.
// Their examples declare classes in inline code, since tsc takes a decorator in a fenced block for a JSDoc tag.
export { Getter, Setter, With, Accessors } from "./accessors.js";
export type * from "./accessors.js";
export type * from "./builder-options.js";
export { Builder } from "./builder.js";
export { Check } from "./check.js";
export type * from "./check.js";
export { Assign, ComponentFrom, ComponentsAssign, FromComponents, ComponentModel } from "./components.js";
export type * from "./components.js";
export { New, AllArgsConstructor, NoArgsConstructor, Make, Newtype } from "./constructors.js";
export type * from "./constructors.js";
export { Enum, EnumCount, Variant } from "./enums.js";
export type * from "./enums.js";
export { Extract } from "./extract.js";
export type * from "./extract.js";
export { Clone, Creator } from "./instances.js";
export type * from "./instances.js";
export { Json } from "./json.js";
export type * from "./json.js";
export type * from "./companion.js";
export { Fields, Variables } from "./names.js";
export type * from "./names.js";
export type { CommonClassOptions, CommonFieldOptions, Convention } from "./options.js";
export { Skip } from "./skip.js";
export type * from "./skip.js";
export { EqualsAndHashCode, Ord, ToString, Value } from "./values.js";
export type * from "./values.js";
