import { lines, localNamer, propertyKey, when, type Code } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { hasForeignBase } from "../../read/lineage.js";
import { argumentType, convert } from "../field-values/into.js";
import { advancing, patternCode, type Blueprint, type Step, type Stored } from "./blueprint.js";
import { store, type BuilderField } from "./fields.js";

/** Statements that store a value and its flags. */
export function storeValue({ target }: Blueprint, each: BuilderField, builder: Code, value: Code): Code {
  const { into } = each.options;
  const { optional } = each.field.type;
  const statements = lines(
    `${store(each, builder)} = ${convert(target, into, value, optional)};`,
    into && `${store(each, builder, "$raw")} = ${value};`,
    each.tracksSet && `${store(each, builder, "$set")} = true;`,
    each.tracksKept && `${store(each, builder, "$kept")} = false;`,
    each.collection && `${store(each, builder, "$added")} = undefined;`,
  );
  return when(optional ? undefined : `${value} !== undefined`, statements);
}

/** What the setter takes: the input of `into`, else of `build`, else the field's type. */
export function setterType(types: TypePrinter, { field, options }: BuilderField): string {
  return argumentType(types, field, options.into ?? options.build);
}

/** The builder once the field is set. A base in another file may require a field that has a default here. */
export function afterSetting({ isRequired, field }: BuilderField): string {
  return isRequired || hasForeignBase(field.owner)
    ? `this & { "~set": { ${propertyKey(field.name)}: true } }`
    : "this";
}

export function plainSetter(blueprint: Blueprint, each: BuilderField): Step {
  const { field } = each;
  const value = localNamer("next")(field.stem);
  const ignoresPattern = blueprint.isOpen && !blueprint.pattern;
  const member = blueprint.target.describe({
    name: each.setter!,
    field,
    doc: `Sets \`${field.name}\`.`,
    parameters: [value],
    body: advancing(ignoresPattern ? undefined : patternCode(blueprint), (builder) =>
      storeValue(blueprint, each, builder, value),
    ),
    type: (types) => `(${value}: ${setterType(types, each)}): ${afterSetting(each)}`,
  });
  return { member, isPrivate: each.isPrivate, ignoresPattern };
}

export function storageSetter(blueprint: Blueprint, stored: Stored): Step {
  const member = blueprint.target.describe({
    name: stored.setter,
    renamedBy: "through its key in `storage`",
    doc: `Sets \`${stored.name}\`, which lives only in the builder.`,
    parameters: ["value"],
    body: advancing(patternCode(blueprint), (builder) => `${store(stored, builder)} = value;`),
    type: (types) => `(value: ${types.valueOf(stored)}): this`,
  });
  return { member: { ...member, node: stored.key }, isPrivate: stored.isPrivate };
}
