import { cached, groupBy } from "../maps.js";
import { expectedOneOf } from "../naming/suggest.js";
import { allFields, ancestry, hasForeignBase, variantClasses } from "../read/lineage.js";
import { memoized } from "../read/memo.js";
import type { ClassModel, DecoratorUse, Field } from "../read/model.js";
import { entries, flag, names, type Entry } from "./readers.js";
import {
  mergeOptions,
  NO_OPTIONS,
  readEntries,
  readOptions,
  type Options,
  type Place,
  type Table,
} from "./table.js";
import { noteOptions, writtenOptions } from "./written.js";

/** What the options of a decorator look like. */
export interface Signature {
  name: string;
  onClass?: Table;
  /** Absent from a decorator that cannot go on a field. */
  onField?: Table;
  /** For both places; on the class they are every field's. */
  onBoth?: Table;
  /** It also covers what a JavaScript constructor assigns in a branch. */
  seesBranches?: boolean;
  /** The derives that this decorator stands for. */
  parts?: Signature[];
}

/** All that one class asks of one derive. */
export interface Request {
  /** The first decorator that asked. */
  use: DecoratorUse;
  isOnClass: boolean;
  options: Options<Table>;
  only: Set<Field> | undefined;
  fields: Map<Field, Options<Table>>;
  /** The fields that carry the decorator themselves. */
  decorated: Map<Field, DecoratorUse>;
  debug: boolean;
}

const requestsOf = memoized<ClassModel, Map<string, Request>>(() => new Map());

export function requestOf(model: ClassModel, derive: string): Request | undefined {
  return requestsOf(model).get(derive);
}

/** Whether the decorator stands on the class, or on the enum that it is a variant of. */
export function isOn(model: ClassModel, derive: string): boolean {
  return !!requestOf(model, derive)?.isOnClass || (!!model.variantOf && isOn(model.variantOf, derive));
}

/** Whether `only` has left out whatever a base in another file would add. */
export function isClosed(model: ClassModel, derive: string): boolean {
  return ancestry(model).some((each) => requestOf(each, derive)?.only);
}

/** The decorators of a class and its fields whose expansion is to be printed. */
export function debuggedUses(model: ClassModel): DecoratorUse[] {
  const all = [...requestsOf(model).values()];
  return all.flatMap(({ debug, use, decorated }) => (debug ? [use, ...decorated.values()] : []));
}

function placesOf({ name, onClass, onField, onBoth }: Signature): Record<"class" | "field", Place<Table>> {
  const classTable = { ...onClass, ...onBoth, ...(onField && { only: names, fields: entries }), debug: flag };
  const fieldTable = { ...onField, ...onBoth, skip: flag, debug: flag };
  const elsewhere = onField && { table: fieldTable, label: "a field" };
  return {
    class: { table: classTable, label: `@${name} on a class`, elsewhere },
    field: {
      table: fieldTable,
      label: `@${name} on a field`,
      elsewhere: { table: classTable, label: "the class" },
    },
  };
}

/** Finds the fields that `only` and `fields` name. On an enum, several variants may have one name. */
export function fieldFinder(model: ClassModel): (entry: Entry) => Field[] {
  const all = [...allFields(model), ...variantClasses(model).flatMap(({ fields }) => fields)];
  const byName = groupBy(all, ({ key }) => key);
  return ({ name, key }) => {
    const found = byName.get(name) ?? byName.get(`#${name}`);
    if (found) return found;
    const valid = [...new Set(all.filter(({ isHidden }) => !isHidden).map((field) => field.name))];
    const hint = hasForeignBase(model) ? " A field from another file takes its options there." : "";
    model.file.problems.report(
      key,
      `${model.name} has no field "${name}". ${expectedOneOf(name, valid)}${hint}`,
    );
    return [];
  };
}

function requestsFor(model: ClassModel, use: DecoratorUse, signature: Signature): Request[] {
  return (signature.parts ?? [signature]).map(({ name }) => {
    const empty = { use, isOnClass: false, options: NO_OPTIONS, only: undefined, debug: false };
    return cached(requestsOf(model), name, () => ({ ...empty, fields: new Map(), decorated: new Map() }));
  });
}

function setFieldOptions(request: Request, field: Field, options: Options<Table>): void {
  request.fields.set(field, mergeOptions(request.fields.get(field) ?? NO_OPTIONS, options));
  request.debug ||= options.debug === true;
}

function readClassDecorator(model: ClassModel, use: DecoratorUse, signature: Signature): void {
  const places = placesOf(signature);
  const options = readOptions(use, model, places.class);
  const { only, fields } = options as { only?: Entry[]; fields?: Entry[] };
  const find = only || fields ? fieldFinder(model) : () => [];
  const chosen = only?.flatMap((entry) => {
    const named = find(entry);
    writtenOptions(model).push({ use, name: "only", value: true, key: entry.key, fields: named });
    return named;
  });
  const byField = (fields ?? []).map((entry) => ({
    named: find(entry),
    fieldOptions: readEntries(entries(entry) ?? [], places.field),
  }));
  noteOptions(model, use, options);
  for (const { named, fieldOptions } of byField) noteOptions(model, use, fieldOptions, named);
  for (const request of requestsFor(model, use, signature)) {
    request.use = use;
    request.isOnClass = true;
    request.options = mergeOptions(request.options, options);
    request.debug ||= options.debug === true;
    if (chosen) request.only = new Set(chosen);
    for (const { named, fieldOptions } of byField)
      for (const field of named) setFieldOptions(request, field, fieldOptions);
  }
}

function readFieldDecorator(field: Field, use: DecoratorUse, signature: Signature): void {
  const options = readOptions(use, field.owner, placesOf(signature).field);
  noteOptions(field.owner, use, options, [field]);
  for (const request of requestsFor(field.owner, use, signature)) {
    request.decorated.set(field, use);
    setFieldOptions(request, field, options);
  }
}

/** Reads the options of a class and its fields. `signatureOf` reports a decorator that is out of place. */
export function readRequests(
  model: ClassModel,
  signatureOf: (use: DecoratorUse, field?: Field) => Signature | undefined,
): void {
  const inOrder = (uses: DecoratorUse[], field?: Field): [DecoratorUse, Signature][] => {
    const known = uses.flatMap((use, index): [DecoratorUse, Signature][] => {
      const isRepeated = uses.findIndex(({ name }) => name === use.name) < index;
      const signature = isRepeated
        ? model.file.problems.report(use.node, `@${use.name} is written twice here. Merge the two into one.`)
        : signatureOf(use, field);
      return signature ? [[use, signature]] : [];
    });
    // A part that is written out wins over the decorator that includes it.
    return known.sort(([, a], [, b]) => Number(!a.parts) - Number(!b.parts));
  };
  for (const [use, signature] of inOrder(model.decorators)) readClassDecorator(model, use, signature);
  for (const field of model.fields) {
    for (const [use, signature] of inOrder(field.decorators, field))
      readFieldDecorator(field, use, signature);
  }
}
