// A layout tells a subclass in another file how to construct, read and assign a class. Libraries publish it, and
// the first release interprets it, so an entry is never removed and never changes its meaning.
import type { Properties } from "../objects.js";

export type Path = (string | number)[];
export type Class = (new (...values: unknown[]) => Properties) & { prototype: Properties };

export interface FieldLayout {
  name: string;
  /** For a field that is no property of that name. */
  get?(instance: object): unknown;
  set?(instance: object, value: unknown): void;
  optional?: boolean;
  /** No caller can set it. */
  fixed?: boolean;
  /** It may hold a function that was made for its instance. Unless that is `marked`, only its source text tells. */
  bound?: boolean;
  marked?: boolean;
  /** The constructor changes the object that it is given for it, so many levels deep. `true` is 1. */
  inPlace?: number | boolean;
  /** The constructor gives it to a function in another file, which may change it. */
  lent?: boolean;
  /** Giving it to the constructor may not be enough to set it. */
  again?: boolean;
}

/** A part of the arguments that goes to the base: its path here and there, its name, and the keys it lacks. */
export type ForwardRow = [path: Path, to: Path | null, name: string, without?: string[]];

/** What a constructor takes. */
export interface Signature {
  /**
   * `"id"` takes the field of that name, `"?id"` does if there is one, `"...ids"` spreads it, and `null` takes
   * nothing. Absent from a class that inherits its constructor from another file.
   */
  parameters?: (string | null)[];
  /** For the parts of a parameter: such a name, and then the path. */
  parts?: [name: string, ...path: Path][];
  forwards?: ForwardRow[];
  resolve?(signature: Signature, joining: Joining): LinkedFeed[];
}

/** What generated code says of a class. */
export interface Description<Field extends FieldLayout = FieldLayout> extends Signature {
  owner: Class;
  name: string;
  /** A name alone stands for a required field with no other entries. */
  fields: (Field | string)[];
  /** A `@Creator`, which takes the place of the constructor for this class alone. */
  creator?: Signature & { create(...values: unknown[]): Properties };
  /** Its instances are made from others. */
  copies?: boolean;
  /** Its constructor does more with objects that it is given than to store them. Only `@Clone` says so. */
  meddles?: boolean;
  /** The properties that construction reads, that it changes in place, and that it assigns; `true` for any. */
  reads?: string[];
  fills?: string[];
  writes?: string[] | true;
  /** The properties that hold a function of the instance's own. */
  functions?: string[];
  /**
   * Whether it has steps. Once linked, it is for the second release, which cannot use them on an undecorated base or
   * with a field that is declared again. Later code goes by `byTable`.
   */
  isCompiled?: boolean;
  /** Its constructor is seen to store each field that it is given as it is. */
  isVerbatim?: boolean;
}

/** A part of the constructor's arguments, and the field whose value it gets. */
export interface LinkedFeed {
  name: string;
  path: Path;
  isSpread?: boolean;
  isOptional?: boolean;
}

export interface Layout<Field extends FieldLayout = FieldLayout> extends Description<Field> {
  fields: Field[];
}

/** The layout of a class with a base outside its file, once that base is known. */
export interface LinkedLayout<Field extends FieldLayout = FieldLayout> extends Layout<Field> {
  /** What the constructor takes, and what is given to that or to the creator. */
  feeds: LinkedFeed[];
  passed: LinkedFeed[];
  /** The fields that the base's constructor takes and this one does not. */
  supplied: Field[];
  /** An undecorated base whose state no copy can reach. */
  opaque?: Class;
  hasUndecoratedBase: boolean;
  decorator: string;
  /** Why its steps do not serve, so that it is built and copied from this table. */
  byTable: string | false;
  /** The properties that are fields. */
  keys: string[];
  /** The keys of the last instance, and how many of them come before the first unknown one. */
  order: string[];
  knownCount: number;
  /** That of the last instance that had other properties than its fields. */
  shape?: Shape;
}

/** The properties of an instance. */
export interface Shape {
  names: string[];
  /** Those of the fields, and the rest. */
  keys: string[];
  others: PropertyKey[];
  /** For each of the rest: whether an assignment would make it. */
  areOrdinary: boolean[];
}

/** A layout while it is being joined to its base's. */
export interface Joining {
  Base: Class;
  layout: LinkedLayout;
  inherited: (Layout & Partial<LinkedLayout>) | undefined;
  ofBase: LinkedFeed[];
  ownNames: string[];
  /** An undecorated class in between whose constructor may make anything of what it is given. */
  shield?: Class;
  /** A required part of the arguments for which no field was found. */
  unfed?: string;
  /** The base's steps would give its arguments in other places than the feeds say. */
  isRearranged?: boolean;
}

export function describe<Field extends FieldLayout>(description: Description<Field>): Layout<Field> {
  const fields = description.fields.map((field) =>
    typeof field === "string" ? { name: field, required: true } : field,
  );
  return Object.assign({ isCompiled: true }, description, { fields }) as Layout<Field>;
}
