// The types of fields that have no annotation, and that the class cannot be asked for.
import type * as t from "@babel/types";
import type { Field } from "../read/model.js";
import { inferType } from "../read/types.js";
import type { Spelled } from "./reach.js";
import { joined, type Speller } from "./speller.js";

/** A key of an object parameter that goes on to a base in another file. */
export function forwardedKeyType(speller: Speller, { partOf, owner }: Field): Spelled {
  const { annotation, keys } = partOf!;
  const indexed = (type: string, key: string | number): string =>
    `${speller.global("NonNullable")}<${type}>[${JSON.stringify(key)}]`;
  return joined([speller.written(annotation, owner.site)], ([type]) => keys.reduce(indexed, type!));
}

/** A `#private` field of JavaScript has the type in its JSDoc, which `adoptJsDocTypes` has put on its key. */
export function documentedType(speller: Speller, { node, initializer, owner: { site } }: Field): Spelled {
  const type = node.extra?.documentedType as t.TSType | undefined;
  if (type) return speller.written(type, site);
  return initializer ? speller.inferred(inferType(initializer, site), site) : "any";
}
