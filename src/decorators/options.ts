/**
 * The parameter of a callback in an option. A decorator's arguments are checked before it meets its class,
 * so the real type is not known. Annotate the parameter to have the callback checked.
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- `unknown` would refuse `(self) => self.a` and `(self: Rect) => …` alike
export type Untyped = any;

/** A naming convention. Each has a long form, written in its own style, and a short one. */
export type Convention =
  | "lowercase"
  | "lower"
  | "UPPERCASE"
  | "upper"
  | "PascalCase"
  | "pascal"
  | "camelCase"
  | "camel"
  | "snake_case"
  | "snake"
  | "SCREAMING_SNAKE_CASE"
  | "scream"
  | "kebab-case"
  | "kebab"
  | "SCREAMING-KEBAB-CASE"
  | "scream-kebab";

export interface DebugOption {
  /** Prints the generated code to stderr at compile time. */
  debug?: boolean;
}

/** What a field takes under every decorator that works on fields. */
export interface CommonFieldOptions extends DebugOption {
  /** Makes this decorator ignore the field. To hide it from all of them, use `@Skip`. */
  skip?: boolean;
}

/** What a class takes under every decorator that works on fields. */
export interface CommonClassOptions<FieldOptions = CommonFieldOptions> extends DebugOption {
  /** Limits this decorator to the fields with these names. */
  only?: readonly string[];
  /**
   * Field options by field name, as in `{ password: { skip: true } }`. Use it where tsc allows no decorator:
   * on a `#private` field with `experimentalDecorators`, on a parameter or a `declare` field without.
   */
  fields?: Record<string, FieldOptions>;
}

export interface DefaultOption {
  /** The value when none is given. The expression runs again for each instance, so `[]` is never shared. */
  default?: unknown;
}

export interface FallbackOptions extends DefaultOption {
  /** Falls back to the zero of the field's type: `""`, `0`, `false`, an empty collection and so on. */
  zero?: boolean;
  /** Works the value out from the instance, after its other fields have theirs. */
  compute?: (self: Untyped) => unknown;
}

export interface IntoOption {
  /** Converts the argument before it is stored. Annotate its parameter: that is the type that callers pass. */
  into?: (value: Untyped) => unknown;
}
