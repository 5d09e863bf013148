import { lines, when, type Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { referToClass } from "../field-values/class-reference.js";
import { advancing, patternCode, type Blueprint, type Step } from "./blueprint.js";
import { store, type BuilderField } from "./fields.js";
import { undeclaredClass } from "./nesting.js";
import { afterSetting, plainSetter, setterType, storeValue } from "./setters.js";
import { fill, instanceType, listForm, subform } from "./support-types.js";

type Method = Omit<MemberDescription, "field">;

function classCode({ target }: Blueprint, each: BuilderField): Code {
  return each.subform ? referToClass(target, each.subform) : "null";
}

function itemType(types: TypePrinter, { field, collection }: BuilderField): string {
  return types.part(field, collection?.isKeyed ? 1 : 0);
}

/** The instance type of the class that the subform opens. */
function builtType(types: TypePrinter, each: BuilderField): string {
  const named = undeclaredClass(each.field, each.options, each.collection);
  if (named) return instanceType(types, named);
  return each.collection
    ? `${types.global("NonNullable")}<${itemType(types, each)}>`
    : types.present(each.field);
}

/** Entries wait in a linked list, which builders of every pattern can share. */
function adding(blueprint: Blueprint, each: BuilderField, entries: Code): Code {
  return advancing(patternCode(blueprint), (builder) =>
    lines(
      `${store(each, builder, "$added")} = { previous: ${store(each, "this", "$added")}, entries: ${entries} };`,
      each.tracksKept && `${store(each, builder, "$kept")} = false;`,
    ),
  );
}

function objectSubform(blueprint: Blueprint, each: BuilderField): Method {
  const set = advancing(patternCode(blueprint), (builder) =>
    storeValue(blueprint, each, builder, "entry[0]"),
  );
  const after = afterSetting(each);
  return {
    name: each.setter!,
    doc: `Sets \`${each.field.name}\`, or builds it: in a callback, or up to \`end()\`.`,
    body: `return $$entry(${classCode(blueprint, each)}, false, arguments, (entry) => { ${set} });`,
    type: (types) => [
      `(): ${subform(types, builtType(types, each), after)}`,
      `(fill: ${fill(types, builtType(types, each))}): ${after}`,
      `(value: ${setterType(types, each)}): ${after}`,
    ],
  };
}

function listSubform(blueprint: Blueprint, each: BuilderField): Method {
  const { isKeyed } = each.collection!;
  const after = afterSetting(each);
  const form = (types: TypePrinter, parent: string): string => {
    const key = isKeyed ? `[key: ${types.part(each.field, 0)}]` : "[]";
    return listForm(
      types,
      { key, item: itemType(types, each), built: each.subform && builtType(types, each) },
      parent,
    );
  };
  const kind = `{ Class: ${classCode(blueprint, each)}, isKeyed: ${isKeyed}, pattern: ${patternCode(blueprint) ?? '"mutable"'} }`;
  return {
    name: each.setter!,
    doc: `Sets \`${each.field.name}\`, or adds entries to it: in a callback, or up to \`end()\`.`,
    parameters: ["value"],
    body: lines(
      when(
        'arguments.length === 0 || typeof value === "function"',
        `return $$openList(${kind}, value, (entries) => { ${adding(blueprint, each, "entries")} });`,
      ),
      advancing(patternCode(blueprint), (builder) => storeValue(blueprint, each, builder, "value")),
    ),
    type: (types) => [
      `(): ${form(types, after)}`,
      `(fill: (list: ${form(types, "unknown")}) => unknown): ${after}`,
      `(value: ${setterType(types, each)}): ${after}`,
    ],
  };
}

/** A custom collection's entry is whatever its own method takes, in the order that the helper `adderOf` tries them. */
function customEntry(types: TypePrinter, { field }: BuilderField): string {
  const takes = (method: string): string =>
    `Collection extends { ${method}(...entry: infer Entry): unknown } ? Entry`;
  const ofRecord = `Collection extends ${types.global("Record")}<string, unknown> ? [key: keyof Collection, value: Collection[keyof Collection]]`;
  const alias = types.support(
    `type $Entry<Collection> = ${takes("add")} : ${takes("push")} : ${takes("set")} : ${ofRecord} : never;`,
  );
  return `...entry: ${alias}<${types.present(field)}>`;
}

function adder(blueprint: Blueprint, each: BuilderField): Method {
  const { isKeyed, isCustom } = each.collection!;
  const common = { name: each.options.each!, doc: `Adds one entry to \`${each.field.name}\`.` };
  const key = (types: TypePrinter): string[] => (isKeyed ? [`key: ${types.part(each.field, 0)}`] : []);
  const item = isKeyed ? "value" : "item";
  const plain = (types: TypePrinter): string =>
    `(${isCustom ? customEntry(types, each) : [...key(types), `${item}: ${itemType(types, each)}`].join(", ")}): this`;
  if (!each.subform) {
    const parameters = isCustom ? ["...entry"] : isKeyed ? ["key", item] : [item];
    return {
      ...common,
      parameters,
      body: adding(blueprint, each, isCustom ? "[entry]" : `[[${parameters.join(", ")}]]`),
      type: plain,
    };
  }
  return {
    ...common,
    body: `return $$entry(${classCode(blueprint, each)}, ${isKeyed}, arguments, (entry) => { ${adding(blueprint, each, "[entry]")} });`,
    type: (types) => [
      `(${key(types).join()}): ${subform(types, builtType(types, each), "this")}`,
      `(${[...key(types), `fill: ${fill(types, builtType(types, each))}`].join(", ")}): this`,
      plain(types),
    ],
  };
}

/** All the builder's methods for one field. */
export function settersOf(blueprint: Blueprint, each: BuilderField): Step[] {
  const { field, options, collection, isPrivate } = each;
  const step = (method: Method): Step => ({
    member: blueprint.target.describe({ ...method, field }),
    isPrivate,
  });
  const steps: Step[] = [];
  if (each.setter === undefined) return steps;
  if (options.setter !== false && options.each === each.setter) {
    blueprint.target.report(
      options.at.each,
      `"${each.setter}" would both add one entry and set the whole collection. Give \`each\` another name, or add \`setter: false\`.`,
    );
  } else if (options.setter !== false) {
    if (options.subform && collection && !collection.isCustom) steps.push(step(listSubform(blueprint, each)));
    else
      steps.push(
        each.subform && !collection ? step(objectSubform(blueprint, each)) : plainSetter(blueprint, each),
      );
  }
  if (options.each && collection) steps.push(step(adder(blueprint, each)));
  return steps;
}
