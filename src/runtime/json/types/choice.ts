// Which object types of a union an object may be, by its keys alone.
import { own, type Properties } from "../../objects.js";
import { isRecord } from "../values.js";
import { tagsOf } from "./members.js";
import { fieldTakesNull } from "./nulls.js";
import type { JsonKey, JsonLiteral, JsonType } from "./type.js";

/** What a field is called in the object at hand: its keys in JSON, and its name in a value. */
export type Spelling = (field: JsonKey) => string[];

interface Tag {
  values: JsonLiteral[];
  mayBeUnset: boolean;
}

export interface Option {
  type: JsonType;
  /** Absent from a type whose keys are not known, or that takes them all. */
  keys?: Set<string>;
  tags: Map<string, Tag>;
}

/** A tree whose branches grow as they are needed. */
export interface Choice {
  options: Option[];
  /** The key with a literal type that most of them have, of those that were not asked on the way here. */
  key?: string;
  asked: string[];
  branches: Map<unknown, Choice>;
  /** The values that have a branch of their own. */
  values: Set<unknown>;
}

export function optionOf(type: JsonType, spell: Spelling): Option {
  const fields = type.layout?.isByHand ? undefined : type.fields;
  const tags = new Map<string, Tag>();
  for (const field of fields ?? []) {
    const keys = spell(field);
    const values = keys.length === 1 && !field.goes ? tagsOf(field) : undefined;
    const mayBeUnset = field.optional || field.isDefaulted || field.presence === "optional";
    if (values) tags.set(keys[0]!, { values, mayBeUnset: mayBeUnset || fieldTakesNull(field) });
  }
  return { type, tags, keys: fields && new Set(fields.flatMap(spell)) };
}

export function choiceOf(options: Option[], asked: string[] = []): Choice {
  const counts = new Map<string, number>();
  for (const { tags } of options.length > 1 ? options : [])
    tags.forEach((_, key) => asked.includes(key) || counts.set(key, (counts.get(key) ?? 0) + 1));
  const key = Array.from(counts).sort((a, b) => b[1] - a[1])[0]?.[0];
  const values = new Set(options.flatMap(({ tags }) => tags.get(key!)?.values ?? []));
  return { options, key, asked, branches: new Map(), values };
}

/** Leaves out the options whose tag is another. */
export function narrowed(choice: Choice, object: Properties): Choice {
  const key = choice.key!;
  const given = own(object, key) ?? undefined;
  // All other values share one branch, so that no input makes the tree grow.
  const value = given === undefined || choice.values.has(given) ? given : choice;
  let branch = choice.branches.get(value);
  if (!branch) {
    const fits = (tag: Tag | undefined): boolean =>
      !tag || (value === undefined ? tag.mayBeUnset : tag.values.includes(value as JsonLiteral));
    branch = choiceOf(
      choice.options.filter(({ tags }) => fits(tags.get(key))),
      choice.asked.concat(key),
    );
    choice.branches.set(value, branch);
  }
  return branch;
}

/** The options after this one that declare all of its keys that the object has, and more. */
export function rivalsOf(options: Option[], option: Option, object: unknown): Option[] {
  const { keys, type } = option;
  if (!keys || type.open || !isRecord(object)) return [];
  const given = Object.keys(object).filter((key) => object[key] !== undefined);
  return options
    .slice(options.indexOf(option) + 1)
    .filter(
      (later) =>
        given.some((key) => later.keys?.has(key) && !keys.has(key)) &&
        given.every((key) => later.keys!.has(key) || !keys.has(key)),
    );
}
