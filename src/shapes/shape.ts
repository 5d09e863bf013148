// A type, as data sees it. Shapes form a graph: one that contains itself is a recursive type.
import type * as t from "@babel/types";
import type { Rules } from "../derives/rules/model.js";
import type { UserCode } from "../options/readers.js";
import type { Literal } from "../read/literals.js";
import type { ClassModel, CompanionModel } from "../read/model.js";
import type { Import } from "../read/scope.js";

export type Textual = "bigint" | "Date" | "URL" | "Uint8Array";

export interface Property {
  /** In the value, and in the data. Only an option makes them differ. */
  name: string;
  key: string;
  /** It has `undefined` among its members if the key may be absent. */
  shape: Shape;
  /** Written with `?`, which is known even where the type cannot be worked out. */
  isOptional?: boolean;
  doc?: string;
  aliases?: string[];
  /** The one way in which it goes over the wire, if not both. A skipped property goes `nowhere`. */
  goes?: "in" | "out" | "nowhere";
  /** The data may lack it. */
  isDefaulted?: boolean;
  /** The code for what it gets then, unless a constructor or `compute` gives that. */
  fallback?: string;
  /** Its default as it was written, for the schema. */
  writtenDefault?: UserCode;
  compute?: UserCode;
  rules?: Rules;
}

export interface Entries {
  key: Shape;
  value: Shape;
}

/** A name whose value at run time says how its type is read: a class, a companion, an enum or a schema. */
export interface Link {
  kind: "link";
  name: string;
  /** The name as an expression. */
  code: UserCode;
  /** Set if the first part of the name comes from another file. */
  imported?: Import & { statement?: t.Node };
  /** The type is that of a constant or of its items, as in `(typeof LIST)[number]`, and has no name. */
  isQuery?: boolean;
  arguments: Shape[];
  /** What it is, if this file declares it. */
  model?: ClassModel;
  companion?: CompanionModel;
  /** What the type spells out, for one of this file that has a companion. */
  structure?: Shape;
}

export type Operator = "extends" | "&" | "Partial" | "Required" | "Pick" | "Omit" | "index" | "Record";

export type Shape =
  | { kind: "string" | "number" | "boolean" | "null" }
  | { kind: Textual }
  | { kind: "undefined" }
  | { kind: "unknown" }
  /** `object`, or else `{}`, which is anything but `null`. */
  | { kind: "anything"; isObject: boolean }
  | { kind: "literal"; value: string | number | boolean }
  /** A hole stands between each two texts. */
  | { kind: "template"; texts: string[]; holes: ("string" | "number" | "bigint")[] }
  | { kind: "array" | "Set"; item: Shape }
  | { kind: "tuple"; items: Shape[]; required: number; rest?: Shape }
  | ({ kind: "Map" } & Entries)
  /** A record has only `rest`. */
  | { kind: "object"; properties: Property[]; rest?: Entries; name?: string; doc?: string }
  | { kind: "union"; members: Shape[] }
  | Link
  /** A type parameter. It stands for `bare` where nothing uses the type, and for `default` where a use leaves it out. */
  | { kind: "parameter"; name: string; index: number; bare: Shape; default?: Shape }
  /** An operator that waits until run time, since an operand is one of the two above. `spellOut` does not wait. */
  | { kind: "derived"; operator: Operator; operands: Shape[]; spellOut?(): Shape }
  /** With a `codec` or a `schema`. `inner` is its type, if that is used. */
  | { kind: "custom"; inner?: Shape; codec?: UserCode; schema?: UserCode; name?: string };

export type ShapeOf<Kind extends Shape["kind"]> = Shape & { kind: Kind };

const single = <Kind extends Shape["kind"]>(kind: Kind): { kind: Kind } => ({ kind });

/** One object each, so that shapes can be told apart by identity. */
export const SIMPLE = {
  string: single("string"),
  number: single("number"),
  boolean: single("boolean"),
  null: single("null"),
  undefined: single("undefined"),
  unknown: single("unknown"),
  bigint: single("bigint"),
  Date: single("Date"),
  URL: single("URL"),
  Uint8Array: single("Uint8Array"),
  object: { kind: "anything", isObject: true },
  empty: { kind: "anything", isObject: false },
  never: { kind: "union", members: [] },
} satisfies Record<string, Shape>;

/** Says why a type cannot be read. */
export class Unsupported extends Error {
  /** The innermost declaration around the cause. */
  place?: { name: string; node: t.Node };
}

export function orObstacle<Result>(work: () => Result): Result | Unsupported {
  try {
    return work();
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

export function literalShape(value: Literal | undefined): Shape {
  if (value === undefined || typeof value === "bigint")
    throw new Unsupported("a bigint literal cannot be checked");
  return { kind: "literal", value };
}

/** The last of two entries with one name counts. */
export function objectOf(entries: [string, Shape][]): Shape {
  const properties = [...new Map(entries)].map(([name, shape]): Property => ({ name, key: name, shape }));
  return { kind: "object", properties };
}

export function anyOf(members: Shape[]): Shape {
  return members.length === 1 ? members[0]! : { kind: "union", members };
}

/**
 * A union of one, which is worked out when it is first looked into. So a type can mention itself, and a part that
 * nothing reads, such as a method that `Pick` leaves behind, is no obstacle. Looking may throw `Unsupported`.
 */
export function lazy(work: () => Shape, place?: Unsupported["place"]): Shape {
  let outcome: Shape[] | Unsupported | undefined;
  let isStarted = false;
  return {
    kind: "union",
    get members() {
      if (!outcome) {
        if (isStarted) throw new Unsupported("the type is defined by itself");
        isStarted = true;
        outcome = orObstacle(() => [work()]);
        if (outcome instanceof Unsupported) outcome.place ??= place;
      }
      if (outcome instanceof Unsupported) throw outcome;
      return outcome;
    },
  };
}
