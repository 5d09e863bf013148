// What a file learns at run time of a type from another. Files of different releases exchange these, so an entry is
// never removed or given another meaning.
import type { Properties } from "../../objects.js";
import type { Reader, Run } from "../run.js";
import type { Describe } from "../schema/document.js";

export type JsonLiteral = string | number | boolean;

/** The name of a variant's tag among its fields. */
export const TAG_FIELD = "~tag";

/** The names of the fields to pass over. */
export interface Omitted {
  has(name: string): boolean;
  /** Writes the fields of a base in another file, in place of its own writer. */
  writeBase?(layout: object): Properties;
}

/** A field of a class or of an object type. */
export interface JsonKey {
  name: string;
  /** Its key and aliases, unless it has just its name. Empty if it stays out of the JSON. */
  keys?: string[];
  optional?: boolean;
  nullable?: boolean;
  isDefaulted?: boolean;
  /** The one way in which it goes over the wire, if not both. */
  goes?: "in" | "out";
  /** For a field that goes one way: its type's code for the other, which `Holder["field"]` needs. */
  reader?: Reader;
  writer?: JsonType["write"];
  /** The literals that it may hold, if it holds nothing but those and what `links` gives. */
  tags?: JsonLiteral[];
  links?(): JsonType[];
  /** In a type that is made of others: the one that reads and writes it, and what an operator has made of it. */
  source?: JsonType;
  presence?: "optional" | "required";
}

/** The part of a class's layout that its type goes by. */
export interface ClassTraits {
  refusesNull?: boolean;
  /** Whether `fromJSON` is written by hand, or absent, and whether `toJSON` is. */
  isByHand?: boolean;
  hasOwnWriter?: boolean;
  /** The schema of its fields. */
  schema?: Describe;
  generic?: unknown;
}

export interface JsonType {
  read: Reader;
  /** `field` is for errors, and `key` for a written `toJSON`. */
  write(value: unknown, field: string, key?: string | number): unknown;
  /** What messages call it. */
  expected: string;
  /** What its JSON is, if that is known. A `scalar` is neither of the others. */
  kind?: "object" | "array" | "scalar";
  /** Set on a union. */
  members?(): JsonType[];
  /** Its values, if they can be listed, apart from `null` and `undefined`. */
  literals?: JsonLiteral[];
  isText?: boolean;
  nullable?: boolean;
  optional?: boolean;
  /** `unknown`, `object` or `{}`. */
  isAnything?: boolean;
  /** It writes any value: as it is, or through a codec. */
  writesAll?: "asItIs" | "byCodec";

  /** Set on an object type. */
  fields?: JsonKey[];
  /** The types with an index signature that it is made of, or `true` if it is one. */
  open?: JsonType[] | true;
  /** Whether unknown keys are refused, if the type says. */
  isStrict?: boolean;
  /** Leaves the fields in `values`, and constructs nothing. */
  readInto?(data: unknown, run: Run, depth: number, values: Properties, omitted?: Omitted): unknown;
  /** Absent from a class, which has its layout for that. */
  writeSome?(this: void, value: unknown, field: string, omitted?: Omitted): Properties;

  /** Set on what has a `fromJSON`. The layout is there once type arguments are bound. */
  Class?: object;
  layout?: ClassTraits;

  /** Absent from a type that was compiled without schemas, or that the entries below describe. */
  schema?: Describe;
  /** For a `$ref`, where `expected` is no name. */
  name?: string;
  standard?: unknown;
  refusesUnknownKeys?: boolean;
  /** The key and the value of a record. */
  entries?(): [JsonType, JsonType];
  /** The object whose only field it is. */
  holder?: JsonType;
  /** The two types that a value must fit, or the one that it must fit without being `null`. */
  sides?: JsonType[];
}

/** What a type takes from the class or companion that uses it. */
export interface JsonUse {
  isStrict?: boolean;
  refusesNull?: boolean;
  /** `isStrict` comes from the options of this very type, so it wins over what its operands say. */
  isOwn?: boolean;
  /** Functions, since a type may be its own argument. */
  arguments?: (() => JsonType)[];
  /** Nothing uses the generic type: it is read through its own `fromJSON`. */
  isBare?: boolean;
}

export function keysOfField({ name, keys }: JsonKey): string[] {
  return keys ?? [name];
}

/** `a, b or c` */
export function eitherOf(nouns: string[]): string {
  const distinct = Array.from(new Set(nouns));
  const last = distinct.pop() ?? "nothing";
  return distinct.length > 0 ? `${distinct.join(", ")} or ${last}` : last;
}
