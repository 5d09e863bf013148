// Listed by name: through `export *`, an editor shows no doc comment for `namespace.Builder()`.
// Their examples declare classes in inline code, since tsc takes a decorator in a fenced block for a JSDoc tag.
export { Getter, Setter, With, Accessors } from "./accessors.js";
export type {
  GetterOptions,
  GetterFieldOptions,
  SetterOptions,
  SetterFieldOptions,
  WithOptions,
  WithFieldOptions,
  AccessorsOptions,
  AccessorsFieldOptions,
} from "./accessors.js";
export type { BuilderOptions, BuilderStepOptions, BuilderFieldOptions } from "./builder-options.js";
export { Builder } from "./builder.js";
export { Check } from "./check.js";
export type { CheckOptions, Rules } from "./check.js";
export { Assign, ComponentFrom, ComponentsAssign, FromComponents, ComponentModel } from "./components.js";
export type { ComponentOptions, ComponentFieldOptions } from "./components.js";
export { New, AllArgsConstructor, NoArgsConstructor, Make, Newtype } from "./constructors.js";
export type {
  NewOptions,
  NewFieldOptions,
  AllArgsConstructorOptions,
  AllArgsConstructorFieldOptions,
  NoArgsConstructorOptions,
  NoArgsConstructorFieldOptions,
  MakeOptions,
  MakeFieldOptions,
} from "./constructors.js";
export { Enum, EnumCount, Variant } from "./enums.js";
export type { EnumOptions, EnumCountOptions, VariantOptions } from "./enums.js";
export { Extract } from "./extract.js";
export type { ExtractOptions, ExtractFieldOptions } from "./extract.js";
export { Clone, Creator } from "./instances.js";
export type { CloneOptions, CloneFieldOptions } from "./instances.js";
export { Json } from "./json.js";
export type { JsonOptions, JsonFieldOptions, JsonGetterOptions, JsonCodec } from "./json.js";
export type { JsonTypeOptions, JsonKeyOptions } from "./json.js";
export type { Companion, JsonIssue, JsonValue } from "./companion.js";
export { Fields, Variables } from "./names.js";
export type { FieldsOptions, FieldsFieldOptions, VariablesOptions, VariablesFieldOptions } from "./names.js";
export type { CommonClassOptions, CommonFieldOptions, Convention } from "./options.js";
export { Skip } from "./skip.js";
export type { Phantom } from "./skip.js";
export { EqualsAndHashCode, Ord, ToString, Value } from "./values.js";
export type {
  EqualsAndHashCodeFieldOptions,
  OrdFieldOptions,
  ToStringOptions,
  ToStringFieldOptions,
} from "./values.js";
