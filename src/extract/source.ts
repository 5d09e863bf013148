/** The places that a source can serve. `object` is the question put to `fromObject`. */
export type SpecKind =
  | "path"
  | "query"
  | "header"
  | "cookie"
  | "env"
  | "config"
  | "json"
  | "form"
  | "multipart"
  | "text"
  | "bytes"
  | "database"
  | "object";

/** One question to a source: a place that a field named. */
export interface Spec {
  readonly kind: SpecKind;
  /** The name, position or SQL; `undefined` for a whole query or body. */
  readonly key: string | number | undefined;
  /** The name of the field that asks. */
  readonly field: string;
  /** For `cookie`: the field can take a list, so a repeated name gives an array, and not its first value. */
  readonly all?: true;
  /** For `database`: the values to bind. */
  readonly params?: unknown[];
}

/** Something that `extract` can ask for values. */
export interface Source {
  /** Whether this source serves that place, whether or not it has a value there. */
  supports(spec: Spec): boolean;
  /** The value or a promise of it. `undefined` is absent. */
  get(spec: Spec): unknown;
}
