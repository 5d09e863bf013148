import type {
  CommonClassOptions,
  CommonFieldOptions,
  FallbackOptions,
  IntoOption,
  Untyped,
} from "./options.js";
import type { AnyClass } from "./signatures.js";

export interface BuilderOptions extends CommonClassOptions<BuilderFieldOptions> {
  /**
   * What a setter does to its builder.
   * - `"mutable"`, the default: changes it.
   * - `"immutable"`: returns a changed copy.
   * - `"owned"`: returns a changed copy, and using the old builder again throws.
   */
  pattern?: "mutable" | "immutable" | "owned";
  /** With `false`, tsc accepts `build()` whichever setters were called. A missing field still throws. */
  checked?: boolean;
  /** Another name for `builder()`. */
  start?: string;
  /** Another name for `build()`. */
  finish?: string;
  /** The pattern of the setters' names, as in `"with{Name}"`. */
  template?: string;
  /** Supplies values for the fields that were not set and have no default of their own. */
  defaults?: () => object;
  /** Extra values, with their initial state, that get a setter but are no fields. `mutate` can read them. */
  storage?: Record<string, unknown>;
  /** Runs first in `build()`, and may change the values set so far, including those of `storage`. */
  mutate?: (draft: Untyped) => void;
  /** Checks the finished instance. Throw to make `build()` fail. */
  validate?: (value: Untyped) => void;
  /** Turns the finished instance into what `build()` returns. */
  end?: (value: Untyped) => unknown;
  /**
   * Adds a function that takes the `arg` fields and returns the builder, or the instance if no other field is
   * left. It is named after the class, in camelCase, unless you give a name here.
   */
  standalone?: boolean | string;
  /** On the class: every required field that was not set gets the zero of its type. */
  zero?: boolean;
  /** On the class: converts the argument of every setter, except where a field has `into`, `each` or `subform`. */
  into?: IntoOption["into"];
  /** On the class: makes the setters private, except where a field says otherwise. */
  private?: boolean;
}

export interface BuilderStepOptions {
  /** The whole name of the builder's method. */
  rename?: string;
  /** On a field or step: its method is on `Name.FullBuilder` only, and not on `Name.Builder`. */
  private?: boolean;
}

export interface BuilderFieldOptions
  extends CommonFieldOptions, FallbackOptions, IntoOption, BuilderStepOptions {
  /** Makes the field a parameter of the `standalone` function. */
  arg?: boolean;
  /** Converts what the setter was given, but not until `build()`. It cannot be combined with `default`. */
  build?: (raw: Untyped) => unknown;
  /** For a collection: the name of a method that adds one item, or one key and value. The field starts empty. */
  each?: string;
  /** With `false`, a collection can be filled only through its `each` method. */
  setter?: boolean;
  /**
   * Lets the field be built in place by its own class's builder: `.address((b) => b.city("Oslo"))`.
   * `true` finds that class in the annotation. Use `true` for a recursive field: without
   * `experimentalDecorators`, tsc does not let a decorator name the class that it is in.
   */
  subform?: boolean | AnyClass;
}
