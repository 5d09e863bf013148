// The compiler emits plans into published libraries, so this format is frozen.
// It may gain optional entries; any other change needs a new key beside `extract`.
import type { Description, FieldLayout } from "../runtime/construction/layout.js";
import type { Issue } from "../runtime/rules/issues.js";
import type { Source } from "./source.js";
import type { StandardSchema } from "../runtime/standard-schema.js";

/** The values of the earlier fields, by name. */
export type SoFar = Readonly<Record<string, unknown>>;

export interface Plan<T> {
  name: string;
  fields: FieldPlan[];
  /** Takes the values in field order, `undefined` where absent. */
  create(values: unknown[]): T;
  /** How a subclass in another file constructs it. The first release left this out. */
  layout?(): Description<ConstructedField>;
  /** The class, if it may have rules or check methods. */
  checked?: { prototype: { $rules?(broken: undefined, key: string, value: unknown): Issue[] | undefined } };
}

export interface ConstructedField extends FieldLayout {
  /** The value of a field that was not extracted. */
  fallback?(): unknown;
  compute?(instance: object): unknown;
}

export interface FieldPlan {
  name: string;
  /** In the order written. With none, only `fromObject` can answer. */
  places: Place[];
  type: ValueType;
  required?: true;
  /** The default of an absent field. */
  fallback?: () => unknown;
  when?: (soFar: SoFar) => boolean;
  transform?: (raw: unknown) => unknown;
  schema?: StandardSchema;
  params?: (soFar: SoFar) => unknown[];
  /** What `$rules` calls the field, if that is not its name. */
  ruleKey?: string;
}

/** A missing `key` stands for the whole query or body. A database's `key` is its SQL. */
export type Place =
  | { kind: "path"; key: string | number }
  | { kind: "query"; key?: string }
  | { kind: "header" | "cookie" | "env" | "config"; key: string }
  | { kind: "json" | "form" | "multipart"; key?: string }
  | { kind: "text" | "bytes" }
  | { kind: "database"; key: string }
  | { kind: "custom"; read: (sources: readonly Source[], soFar: SoFar) => unknown }
  | { kind: "nested"; target: unknown };

export type ValueType = (
  | { kind: "string" | "number" | "bigint" | "boolean" | "date" | "url" }
  | { kind: "literals"; values: (string | number | bigint | boolean)[] }
  | { kind: "array"; element: ValueType }
  | { kind: "unknown" }
) & { nullable?: true };
