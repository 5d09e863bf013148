import { pluginMissing } from "./plugin-missing.js";
import type { AnyClass, OnClassOrField, OptionsOrClass } from "./signatures.js";

/** Rules on a value, with JSON Schema's names and meanings. They pass over `undefined` and `null`. */
export interface Rules {
  /** The number has no fraction. */
  integer?: boolean;
  /** The number is at least this. */
  minimum?: number | bigint;
  /** The number is more than this. */
  exclusiveMinimum?: number | bigint;
  /** The number is at most this. */
  maximum?: number | bigint;
  /** The number is less than this. */
  exclusiveMaximum?: number | bigint;
  /** The number is a multiple of this, in decimal: 19.99 is a multiple of 0.01. */
  multipleOf?: number | bigint;
  /** The string has at least this many code points. */
  minLength?: number;
  /** The string has at most this many code points. */
  maxLength?: number;
  /** The string has a match, anywhere unless `^` and `$` say otherwise. No flag is allowed but `u`. */
  pattern?: RegExp;
  /** The string is spelled as that format's RFC says. */
  format?: "email" | "uuid" | "uri" | "date" | "date-time" | "ipv4" | "ipv6";
  /** The array or Set has at least this many items. */
  minItems?: number;
  /** The array or Set has at most this many items. */
  maxItems?: number;
  /** No two items are deeply equal. */
  uniqueItems?: boolean;
  /** Rules on each item. */
  items?: Rules;
  /** The message for any of these rules, in place of its own. */
  message?: string;
}

export interface CheckOptions {
  /**
   * Rules by field name, as in `{ age: { minimum: 18 } }`. Use it where tsc allows no decorator: on a `#private`
   * field with `experimentalDecorators`, on a parameter or a `declare` field without.
   */
  fields?: Record<string, Rules>;
}

type CheckMethod = () => void;

interface OnCheckMethod {
  <Method extends CheckMethod>(
    prototype: object & { [Key in keyof AnyClass]?: never },
    key: string,
    descriptor: TypedPropertyDescriptor<Method>,
  ): void;
  (method: CheckMethod, context: { kind: "method"; static: false }): void;
}

type AllOptions = Rules & CheckOptions;

interface CheckDecorator extends OnCheckMethod {
  <Given>(
    options: OptionsOrClass<Given, AllOptions> & { [Key in keyof AnyClass]?: never },
  ): OnClassOrField<keyof Given & keyof AllOptions, CheckOptions, Rules>;
  (): OnCheckMethod;
}

/**
 * On a field, states rules for its value. On a method, has that called last: throw to refuse the instance. Both hold
 * for every instance that generated code makes or copies, and rules in generated setters too. A plain `new` runs neither.
 *
 * @example
 * `@With class Stock { @Check({ integer: true, minimum: 0 }) count = 0 }`
 * ```ts
 * new Stock().withCount(-1); // throws a RangeError with `issues`
 * ```
 */
export const Check: CheckDecorator = () => pluginMissing("Check");
