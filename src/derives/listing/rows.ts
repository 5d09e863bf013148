// What `@Fields`, `@ToString` and `@Variables` share: fields under labels, base first, across files.
import { list, quote, type Code } from "../../expansion/code.js";
import { renamed, type Convention, type Renaming } from "../../naming/cases.js";
import { convention, text } from "../../options/readers.js";
import { allFields } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import type { Selected, Target } from "../target.js";
import { checkDistinct } from "../distinct-names.js";

export const RENAME_OPTIONS = { rename: text, case: convention };

export interface Listed {
  field: Field;
  name: string;
  /** Its text, as a function of `self`, where a subclass could not or must not read the property. */
  text?: Code;
}

export function labelled<T>(target: Target<T>, selected: Selected[], fallback?: Convention): Listed[] {
  const listed = selected.map(({ field, options }) => {
    const { renameAll = fallback } = target.optionsOn(
      target.isOn(field.owner) ? field.owner : target.model,
    ) as Renaming;
    return { field, name: renamed(field.name, { ...(options as Renaming), renameAll }) };
  });
  checkDistinct(target, listed, "Give one of them another name with `rename`.");
  return listed;
}

/** A `#private` value is only printed on request. */
export function printableFields<F, B>(target: Target<unknown, F, B>): Selected<F & B>[] {
  return target.chosenFields().filter(({ field, options }) => {
    const { skip, redact } = options as { skip?: boolean; redact?: boolean };
    if (!field.isPrivate || skip === false || redact) return true;
    const request = target.requestOn(field.owner);
    if (request?.only?.has(field)) {
      target.report(
        request.options.at.only,
        `${target.label} leaves out "${field.key}", which is private. To print it, add \`fields: { ${field.name}: { skip: false } }\`.`,
      );
    }
    return false;
  });
}

/** The properties that a subclass must leave out too, even where it declares them again. */
export function withheldFields(target: Target): Field[] {
  return allFields(target.model).filter((field) => {
    const isOnlyCarried = field.origin === "assignment" && target.hides(field);
    return target.skips(field) && !field.isPrivate && !field.computedKey && !isOnlyCarried;
  });
}

/** The keys that `skip: false` brings back from a base that withholds them. */
export function restoredKeys(target: Target, listed: Listed[]): string[] {
  return listed.flatMap(({ field }) => (target.optionsOf(field).skip === false ? field.key : []));
}

/** `[key, label, text?]` for each field, or its key if that says it all, and `[key]` for one that is withheld. */
export function rowsOf(target: Target, listed: Listed[]): Code {
  const rowOf = ({ field, name, text }: Listed): Code =>
    !text && name === field.key
      ? quote(name)
      : list([quote(field.key), quote(name), ...(text ? [text] : [])]);
  return list([...listed.map(rowOf), ...withheldFields(target).map((field) => list([quote(field.key)]))]);
}

/** The last argument of the helpers that inherit rows, if it is needed. */
export function restoredArgument(target: Target, listed: Listed[]): Code {
  const keys = restoredKeys(target, listed);
  return keys.length > 0 ? `, ${list(keys.map(quote))}` : "";
}

/** Publishes the rows, those of any base first. */
export function publishListing(target: Target, key: string, listed: Listed[]): void {
  const rows = rowsOf(target, listed);
  if (!target.inherits) return target.publish(key, `$$fullRows(${rows})`);
  const restored = restoredArgument(target, listed);
  target.publishOnce(key, `$$inheritRows(${target.out.outerBase}, ${quote(key)}, ${rows}${restored})`);
}
