import type * as t from "@babel/types";
import type { UserCode } from "../options/readers.js";
import type { ClassModel } from "../read/model.js";
import type { Site } from "../read/nodes.js";
import { Unsupported, type Shape } from "./shape.js";

/** What the types of one class, or of one companion, are read with. */
export interface Surroundings {
  /** Shapes that are made once, such as an alias with its arguments. */
  known: Map<string, Shape>;
  /** By the name of the type that each serves. */
  codecs: ReadonlyMap<string, UserCode>;
  /** The names among them that were met. */
  usedCodecs: Set<string>;
  /** A declaration that is spelled out although it has a companion, since this is that companion. */
  own?: t.Node;
  /**
   * Set for a field with a `schema`. That gets a converted value only for the *basic* types, which the second release
   * could read. For any other it gets the raw data, as it did then, so reading one is refused.
   */
  isBasic?: boolean;
}

/** Where a type is read. */
export interface Reading extends Surroundings {
  /** The class whose field has the type. */
  owner: ClassModel;
  site: Site;
  /** What each type parameter stands for, and how many generic aliases led there. */
  bound: Map<t.Node, Shape>;
  depth: number;
  /** The declaration and the keys that led there, for errors. */
  path?: string;
  read(node: t.TSType, reading: Reading): Shape;
}

/** Call it on meeting a type that is not basic. */
export function beyondBasics({ isBasic }: Surroundings): void {
  if (isBasic) throw new Unsupported("the schema reads it");
}

export function placeOf(node: t.Node | undefined, { path }: Reading): Unsupported["place"] {
  return node && path ? { name: path, node } : undefined;
}
