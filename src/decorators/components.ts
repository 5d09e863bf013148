import type { CommonClassOptions, CommonFieldOptions } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { AnyClass, Derive } from "./signatures.js";

export type ComponentOptions = CommonClassOptions<ComponentFieldOptions>;

export interface ComponentFieldOptions extends CommonFieldOptions {
  /**
   * What identifies the field at run time, where its annotation does not: a class, or for a primitive `String`,
   * `Number`, `Boolean`, `BigInt` or `Symbol`.
   */
  type?: AnyClass;
}

/**
 * Generates `assign(value)`, which picks the field to set by the value's type; `impute(value)`, which does the
 * same and can be chained; and `assignAs(Type, raw)`, which converts the value first.
 *
 * @example
 * `@Assign class Person { name = ""; age = 0 }`
 * ```ts
 * new Person().impute("Ann").impute(30);
 * ```
 */
export const Assign: Derive<ComponentOptions, ComponentFieldOptions> = () => pluginMissing("Assign");

/**
 * Generates `component(Type)`, which picks the field to read by its type.
 *
 * @example
 * `@ComponentFrom class Person { name = "Ann"; age = 30 }`
 * ```ts
 * new Person().component(Number); // 30
 * ```
 */
export const ComponentFrom: Derive<ComponentOptions, ComponentFieldOptions> = () =>
  pluginMissing("ComponentFrom");

/**
 * Generates `componentsAssign(parts)`, which sets all the fields at once from a tuple or an object.
 *
 * @example
 * `@ComponentsAssign class Person { name = ""; age = 0 }`
 * ```ts
 * new Person().componentsAssign(["Ann", 30]);
 * ```
 */
export const ComponentsAssign: Derive<CommonClassOptions, CommonFieldOptions> = () =>
  pluginMissing("ComponentsAssign");

/**
 * Generates `static fromComponents(parts)`, which makes an instance from a tuple or an object.
 *
 * @example
 * `@FromComponents class Person { name!: string; age!: number }`
 * ```ts
 * Person.fromComponents({ name: "Ann", age: 30 });
 * ```
 */
export const FromComponents: Derive<CommonClassOptions, CommonFieldOptions> = () =>
  pluginMissing("FromComponents");

/**
 * Stands for `@Assign`, `@ComponentFrom`, `@ComponentsAssign` and `@FromComponents` together.
 *
 * @example
 * `@ComponentModel class Person { name!: string; age!: number }`
 * ```ts
 * Person.fromComponents(["Ann", 30]).impute(31).component(Number); // 31
 * ```
 */
export const ComponentModel: Derive<ComponentOptions, ComponentFieldOptions> = () =>
  pluginMissing("ComponentModel");
