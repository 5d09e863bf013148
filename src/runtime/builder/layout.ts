// What `@Builder` adds to a layout. It is published like the rest, and so are the names of a builder's stores.
import type { State } from "../construction/base-state.js";
import {
  describe,
  type Description,
  type FieldLayout,
  type Layout,
  type LinkedLayout,
} from "../construction/layout.js";
import type { Properties } from "../objects.js";

export type Pattern = "mutable" | "immutable" | "owned" | undefined;

export interface BuilderField extends FieldLayout {
  required?: boolean;
  /** The class gives it a value on its own. */
  defaulted?: boolean;
  fallback?(): unknown;
  zero?(): unknown;
  compute?(instance: object): unknown;
  /** Gives the field that construction makes this one an alias of. */
  follow?(instance: object): unknown;
  convert?(raw: unknown): unknown;
  /** For a collection that takes entries. */
  empty?(): unknown;
  custom?: boolean;
  record?: boolean;
  stores?: Stores;
  /** Set on a supplied field that is a property, and gets just what its setter was given. */
  isPlain?: boolean;
}

/** The properties in which a builder keeps what it knows of one field. */
export interface Stores {
  value: string;
  /** Whether `undefined` is what the caller chose. */
  set: string;
  /** Whether the value is from `toBuilder`, and so finished. A setter may not know of this, but changes `value`. */
  kept: string;
  was: string;
  /** The entries that are still to be added. */
  added: string;
}

export interface Builder extends Properties {
  $layout: BuilderLayout;
  /** It came from `toBuilder`, so no field is unset. */
  $isCopy?: boolean;
  $baseState?: State;
  $lacksField?(settled: object): boolean;
  $assignTo?(instance: object, settled: object): unknown;
  $readFrom?(instance: object): unknown;
}

export interface BuilderEntries {
  Builder: (new (presets?: object) => Builder) & { prototype: Builder };
  finish: string;
  pattern?: Pattern;
  /** The setters that change `this` whatever the pattern, if they are not just those named after the fields. */
  setters?: string[];
  storage?: string[];
  /** What `mutate` has worked out of the layout. */
  drafting?: {
    Draft: new () => Properties;
    /** The fields that `$assignTo` does not put in a draft as a hook must see them. */
    singly: BuilderField[];
    /** Those for which it may put `undefined` there, or a collection of the caller's. */
    untidy: BuilderField[];
    /** Whether a new builder that is given a draft holds just its values. */
    takesPresets: boolean;
    keepsFlags: boolean;
  };
  defaults?: { make(): Properties; names?: string[] }[];
  mutate?: ((draft: Properties) => void)[];
  /** For a class with `mutate`, which brings the quick way to run the hooks. */
  mutated?(builder: Builder): Builder;
  validate?: ((instance: object) => void)[];
  /** For a class with collections, which brings the code that fills them. */
  collected?(builder: Builder, field: BuilderField): unknown;
}

export type BuilderDescription = Description<BuilderField> &
  Omit<BuilderEntries, "finish"> & { finish?: string };
export type BuilderLayout = Layout<BuilderField> & BuilderEntries;
export type LinkedBuilderLayout = LinkedLayout<BuilderField> &
  BuilderEntries & {
    /** What the bases call `build()`. */
    finishes?: string[];
    /** By store, the fields that a base requires for its constructor, and this class does not. */
    isSupplied: Record<string, boolean>;
  };

export function defineMethod(prototype: object, name: string, value: unknown): void {
  Object.defineProperty(prototype, name, { value, writable: true, configurable: true });
}

/** The values set so far, as `builder(presets)` takes them: where `into` has converted one, as it was given. */
function builderToJson(this: Builder): object {
  const layout = this.$layout;
  // The first release gives a subclass's builder no layout of its own.
  if (this.constructor !== layout.Builder) return this;
  const presets: Properties = {};
  const add = (field: BuilderField): void => {
    const store = "_" + field.name;
    let value = this[store + "$added"] ? layout.collected!(this, field) : this[store + "$raw"];
    if (value === undefined) value = this[store];
    if (value !== undefined && !field.fixed) presets[field.name] = value;
  };
  layout.fields.forEach(add);
  layout.storage?.forEach((name) => add({ name }));
  return presets;
}

/** Also gives the builder's class the methods that are the same for all. */
export function describeBuilder(description: BuilderDescription): BuilderLayout {
  const layout = Object.assign({ finish: "build" }, describe(description)) as BuilderLayout;
  const { prototype } = layout.Builder;
  defineMethod(prototype, "$layout", layout);
  defineMethod(prototype, "tryBuild", function (this: Record<string, () => unknown>) {
    try {
      return { ok: true, value: this[layout.finish]!() };
    } catch (error) {
      return { ok: false, error };
    }
  });
  if (!prototype.toJSON) defineMethod(prototype, "toJSON", builderToJson);
  return layout;
}
