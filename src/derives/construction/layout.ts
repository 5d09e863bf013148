// A layout tells a subclass in another file how to construct, read and assign this class. It is part of what
// libraries publish: a change to it needs a new version in the keys.
import { list, quote, record, type Code } from "../../expansion/code.js";
import { eagerUses } from "../../read/eager-reads.js";
import { ancestry, effectiveConstructor, hasForeignBase, outerBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";
import { startsBound } from "./construct.js";
import { slotsOf } from "./slots.js";
import { isChangedInPlace } from "./verbatim.js";

type Entries = Parameters<typeof record>[0];

/**
 * For a class whose instances may have state that this file cannot list, the base that its layout builds on.
 * That is a class with a base outside the file, or a JavaScript one that fills itself with `Object.assign`.
 */
export function runTimeBase({ model, out }: Target): Code | undefined {
  if (outerBase(model)) return out.outerBase;
  const setsAnyKey = eagerUses(model).some(({ kind, key }) => kind === "write" && key === undefined);
  return setsAnyKey && !model.file.isTypeScript ? "Object" : undefined;
}

/** A private field that callers cannot name may have a namesake in another class. */
export function layoutName(field: Field, isNamed: boolean): string {
  return isNamed || !(field.isPrivate || field.computedKey) ? field.name : field.owner.name + field.key;
}

export function fieldLayout(target: Target, field: Field, name: string, details: Entries): Code {
  const needsCode = field.isPrivate || !!field.computedKey;
  const place = target.out.access(field, "self");
  return record({
    name: quote(name),
    get: needsCode && `(self) => ${place}`,
    set: needsCode && `(self, value) => { ${place} = value; }`,
    optional: field.type.optional,
    bound: startsBound(field),
    inPlace: isChangedInPlace(target.model, field),
    ...details,
  });
}

/** `"id"` takes the field of that name, `"?id"` does if there is one, `"...ids"` spreads it; `null` takes nothing. */
function parameterLayout(target: Target, nameOf: (field: Field) => string): Code | undefined {
  if (!effectiveConstructor(target.model)) return hasForeignBase(target.model) ? undefined : "[]";
  const parameters = slotsOf(target.model).parameters.map(({ parameter, slot }) => {
    if (!slot) return "null";
    const isForwarded = slot.field.origin === "forwarded";
    return quote(
      (parameter.isRest ? "..." : isForwarded && parameter.isOptional ? "?" : "") + nameOf(slot.field),
    );
  });
  return list(parameters);
}

/** What construction reads that a class in another file might assign too late. */
function eagerReads({ model }: Target): Code | undefined {
  const lineage = ancestry(model);
  const isMethod = (key: string): boolean =>
    lineage.some(({ instanceMembers }) => instanceMembers.get(key)?.some(({ code }) => code));
  const keys = eagerUses(model).flatMap(({ kind, key }) =>
    kind === "read" && key && !isMethod(key) ? key.replace(/^#/, "") : [],
  );
  return keys.length > 0 ? list([...new Set(keys)].map(quote)) : undefined;
}

export function classLayout(target: Target, nameOf: (field: Field) => string, details: Entries): Code {
  return record({
    owner: target.out.self,
    name: quote(target.model.name),
    parameters: parameterLayout(target, nameOf),
    reads: eagerReads(target),
    ...details,
  });
}
