// Which rules a class puts on which fields.
import { entries } from "../../options/readers.js";
import { fieldFinder } from "../../options/requests.js";
import { readOptions, type Options, type Place, type Table } from "../../options/table.js";
import { allFields, ancestry, declarationsOf } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, DecoratorUse, Field } from "../../read/model.js";
import type { Rules } from "./model.js";
import { RULE_OPTIONS, rules, rulesFrom } from "./options.js";

export interface RuledField {
  field: Field;
  rules: Rules;
}

const CLASS_OPTIONS = { fields: entries };

const ON_CLASS: Place<typeof CLASS_OPTIONS> = {
  table: CLASS_OPTIONS,
  label: "@Check on a class",
  elsewhere: { table: RULE_OPTIONS, label: "a field" },
};

const ON_FIELD: Place<Table> = {
  table: RULE_OPTIONS,
  label: "@Check on a field",
  elsewhere: { table: CLASS_OPTIONS, label: "the class" },
};

function optionsIn<T extends Table>(
  uses: DecoratorUse[],
  model: ClassModel,
  place: Place<T>,
  example: string,
): Options<T> | undefined {
  const use = uses.find(({ name }) => name === "Check");
  const [given] = use?.arguments ?? [];
  if (!use || (given && (given.type !== "ObjectExpression" || given.properties.length > 0)))
    return use && readOptions(use, model, place);
  return model.file.problems.report(
    use.node,
    `${place.label} needs rules, as in @Check(${example}). Add them, or move it to an instance method.`,
  );
}

const writtenIn = memoized((model: ClassModel): RuledField[] => {
  const named = optionsIn(model.decorators, model, ON_CLASS, "{ fields: { age: { minimum: 0 } } }")?.fields;
  const fromClass = (named ?? []).flatMap((entry) => {
    const given = rules(entry) ?? [];
    return fieldFinder(model)(entry).map((field) => ({ field, rules: given }));
  });
  const fromFields = model.fields.flatMap((field) => {
    const options = optionsIn(field.decorators, model, ON_FIELD, "{ minimum: 0 }");
    return options ? { field, rules: rulesFrom(options, model.file.problems) } : [];
  });
  return [...fromClass, ...fromFields];
});

/** The rules that the class adds to those of its bases, in the order of the fields. */
export const ownRules = memoized((model: ClassModel): RuledField[] => {
  // An enum may name the fields of its variants.
  const fromEnum = model.variantOf
    ? writtenIn(model.variantOf).filter(({ field }) => field.owner === model)
    : [];
  const written = [...fromEnum, ...writtenIn(model)];
  if (written.length === 0) return [];
  return allFields(model).flatMap((field) => {
    const all = written.flatMap((each) => (each.field === field ? each.rules : []));
    return all.length > 0 ? { field, rules: all } : [];
  });
});

/**
 * All that this file asks of the field in an instance of `model`, base first. A subclass adds rules and lifts none,
 * since its instances are also its base's.
 */
export function rulesOf(field: Field, model: ClassModel = field.owner): Rules {
  const all = ancestry(model).flatMap(ownRules);
  return all.flatMap((each) => (declarationsOf(field).includes(each.field) ? each.rules : []));
}

/** Whether the class or a base in this file has any. */
export function hasRules(model: ClassModel): boolean {
  return ancestry(model).some((each) => ownRules(each).length > 0);
}
