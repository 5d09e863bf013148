// What `@Fields`, `@ToString` and `@Variables` share: fields under labels, base first, across files.
import { list, quote, type Code } from "../../expansion/code.js";
import { renamed, type Convention, type Renaming } from "../../naming/cases.js";
import { convention, text } from "../../options/readers.js";
import { allFields, hasForeignBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import type { Selected, Target } from "../target.js";
import { checkDistinct } from "./distinct.js";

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
  return target.coveredFields().filter(({ field, options }) => {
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

export function inheritsListing(target: Target): boolean {
  return hasForeignBase(target.model) && !target.isClosed;
}

/** Publishes `[key, label, text?]` for each field. Gives the code for the list, with the rows of any base before it. */
export function publishListing(target: Target, key: Code, listed: Listed[]): Code {
  const { model, out } = target;
  const rows = list(
    listed.map(({ field, name, text }) => list([quote(field.key), quote(name), ...(text ? [text] : [])])),
  );
  if (!inheritsListing(target)) {
    target.publish(key, rows);
  } else {
    const shown = new Set(listed.map(({ field }) => field));
    const dropped = allFields(model).filter(
      (field) => !shown.has(field) && !field.isPrivate && field.origin !== "assignment",
    );
    const merged = `$$inheritRows(${out.outerBase}[${key}], ${rows}, ${list(dropped.map((field) => quote(field.key)))})`;
    target.publish(key, out.cached("Rows", merged));
  }
  return `${out.self}[${key}]`;
}
