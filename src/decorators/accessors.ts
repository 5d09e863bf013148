import type { CommonClassOptions, CommonFieldOptions, IntoOption } from "./options.js";
import { pluginMissing } from "./plugin-missing.js";
import type { Derive } from "./signatures.js";

interface TemplateOption {
  /** The pattern of the method's name. `{Name}` is the field's name with a capital, `{name}` without: `"fetch{Name}"`. */
  template?: string;
}

interface RenameOption {
  /** The whole name of this field's method. */
  rename?: string;
}

interface PropertyOption {
  /** Generates an accessor property, used as `user.name`, for a field such as `#name` or `_name`. */
  property?: boolean;
}

interface ReadOptions extends PropertyOption {
  /** Names the getter of a boolean like a question: `isVerbose()`. */
  predicates?: boolean;
  /** Returns a shallow copy, so that the caller cannot change the field through it. */
  copy?: boolean;
  /** Adds a getter whose result is not typed read-only: `getTagsMut()`. */
  mut?: boolean;
}

export interface GetterOptions extends CommonClassOptions<GetterFieldOptions>, TemplateOption, ReadOptions {}

export interface GetterFieldOptions extends CommonFieldOptions, TemplateOption, ReadOptions, RenameOption {}

/**
 * Generates a `get…()` method for each field of a class, or for one field. It returns a collection as read-only.
 *
 * @example
 * `@Getter class User { private name = "Ann" }`
 * ```ts
 * new User().getName(); // "Ann"
 * ```
 */
export const Getter: Derive<GetterOptions, GetterFieldOptions> = () => pluginMissing("Getter");

interface WriteOptions extends TemplateOption, IntoOption, PropertyOption {}

export interface SetterOptions extends CommonClassOptions<SetterFieldOptions>, WriteOptions {}

export interface SetterFieldOptions extends CommonFieldOptions, WriteOptions, RenameOption {}

/**
 * Generates a chainable `set…(value)` method for each field of a class that is not `readonly`, or for one field.
 *
 * @example
 * `@Setter class User { name = ""; age = 0 }`
 * ```ts
 * new User().setName("Ann").setAge(30);
 * ```
 */
export const Setter: Derive<SetterOptions, SetterFieldOptions> = () => pluginMissing("Setter");

interface CopyOptions extends TemplateOption, IntoOption {
  /** Adds `without…()`, whose copy has an optional field cleared, or a boolean one `false`. */
  without?: boolean;
}

export interface WithOptions extends CommonClassOptions<WithFieldOptions>, CopyOptions {
  /** On the class: another name for `with({ … })`. */
  rename?: string;
}

export interface WithFieldOptions extends CommonFieldOptions, CopyOptions {
  /** On a field: the whole name of its method. */
  rename?: string;
}

/**
 * Generates methods that return a changed copy: `with…(value)` for one field, `with({ … })` for several.
 * It goes on a class, or on one field.
 *
 * @example
 * `@With class Point { x = 0; y = 0 }`
 * ```ts
 * const origin = new Point();
 * origin.withX(3).with({ y: 4 }); // origin is still 0, 0
 * ```
 */
export const With: Derive<WithOptions, WithFieldOptions> = () => pluginMissing("With");

export interface AccessorsOptions
  extends CommonClassOptions<AccessorsFieldOptions>, ReadOptions, IntoOption {}

export interface AccessorsFieldOptions extends CommonFieldOptions, ReadOptions, IntoOption {}

/**
 * Generates the methods of both `@Getter` and `@Setter`.
 *
 * @example
 * `@Accessors class User { private name = "" }`
 * ```ts
 * new User().setName("Ann").getName(); // "Ann"
 * ```
 */
export const Accessors: Derive<AccessorsOptions, AccessorsFieldOptions> = () => pluginMissing("Accessors");
