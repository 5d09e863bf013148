import type { Signature } from "../options/requests.js";
import type { Table } from "../options/table.js";
import type { Target } from "./target.js";

type None = Record<never, never>;

/** One decorator: its options, where it may stand, and what it generates. */
export interface Derive<Class = None, Field = None, Both = None> extends Signature {
  onClass?: Class & Table;
  onField?: Field & Table;
  onBoth?: Both & Table;
  /** On a field of a class without the decorator, it generates that field's members. */
  worksOnFieldAlone?: boolean;
  /** It covers the fields of same-file bases that do not carry it, so their fields may take its options. */
  coversAnyBase?: boolean;
  expand(target: Target<Class, Field, Both>): void;
  /** What it generates on an `@Enum`. Without this it is an error there. */
  expandEnum?(target: Target<Class, Field, Both>): void;
}

export function defineDerive<Class = None, Field = None, Both = None>(
  derive: Derive<Class, Field, Both>,
): Derive<Class, Field, Both> {
  return derive;
}

/** The `Target` that a derive's functions are given. */
export type TargetOf<Signature extends { onClass?: unknown; onField?: unknown; onBoth?: unknown }> = Target<
  Signature extends { onClass: infer Class } ? Class : None,
  Signature extends { onField: infer Field } ? Field : None,
  Signature extends { onBoth: infer Both } ? Both : None
>;
