import type { Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import { union, type TypePrinter } from "../../expansion/type-printer.js";
import { groupBy } from "../../maps.js";
import { predicateName } from "../../naming/members.js";
import { flag, template, text } from "../../options/readers.js";
import { variantClasses } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { isCollection, isPrimitive } from "../../read/types.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { accessorName } from "./names.js";
import type { Selected } from "../target.js";

export const GETTER_FLAGS = { predicates: flag, copy: flag, mut: flag, property: flag };

const OPTIONS = { onField: { rename: text }, onBoth: { ...GETTER_FLAGS, template } };

type GetterTarget = TargetOf<typeof OPTIONS>;
type GetterField = Selected<typeof OPTIONS.onField & typeof OPTIONS.onBoth>;

interface Getter {
  name: string;
  field: Field;
  isProperty: boolean;
  doc: string;
  value: Code;
  type: (types: TypePrinter) => string;
}

const COLLECTION_TYPES = { array: "Array", set: "Set", map: "Map" };

function collectionType(types: TypePrinter, field: Field, access: "Readonly" | ""): string {
  const { kind, optional, nullable } = field.type;
  const name = COLLECTION_TYPES[kind as keyof typeof COLLECTION_TYPES] as string | undefined;
  if (!name && !(access && (kind === "record" || kind === "tuple"))) return types.field(field);
  const parts = !name
    ? [types.present(field)]
    : (kind === "map" ? [0, 1] : [0]).map((index) => types.part(field, index));
  const collection = `${types.global(access + (name ?? ""))}<${parts.join(", ")}>`;
  return union([collection, ...(nullable ? ["null"] : []), ...(optional ? ["undefined"] : [])]);
}

function nameOf(target: GetterTarget, { field, options }: GetterField): string {
  const isNamedOnField = options.rename || options.at.template !== target.options.at.template;
  const isPredicate = options.predicates && field.type.kind === "boolean" && !isNamedOnField;
  if (isPredicate) return predicateName(field.stem);
  return accessorName(options.property ? undefined : "get", field, options);
}

function gettersOf(target: GetterTarget, selected: GetterField): Getter[] {
  const { field, options } = selected;
  const value = target.out.access(field);
  const copies = options.copy && !isPrimitive(field.type);
  const getter: Getter = {
    name: nameOf(target, selected),
    field,
    isProperty: !!options.property,
    doc: `Returns ${copies ? "a shallow copy of " : ""}\`${field.name}\`.`,
    value: copies ? `$$shallowCopy(${value})` : value,
    type: (types) => collectionType(types, field, copies && isCollection(field.type) ? "" : "Readonly"),
  };
  if (!options.mut) return [getter];
  const name = `${options.property ? accessorName("get", field, {}) : getter.name}Mut`;
  const doc = `Returns \`${field.name}\` itself, for changing it in place.`;
  return [
    getter,
    { name, field, isProperty: false, doc, value, type: (types) => collectionType(types, field, "") },
  ];
}

function memberOf({ name, field, isProperty, doc, value, type }: Getter): MemberDescription {
  const body = `return ${value};`;
  return {
    name,
    field,
    doc,
    body,
    kind: isProperty ? "get" : "method",
    type: (types) => (isProperty ? "" : "(): ") + type(types),
  };
}

function gettersIn(target: GetterTarget): Getter[] {
  return target.ownFields().flatMap((selected) => gettersOf(target, selected));
}

function expand(target: GetterTarget): Getter[] {
  const getters = gettersIn(target);
  for (const getter of getters) target.add(memberOf(getter));
  return getters;
}

/** The enum answers `undefined` for every getter of its variants, and each variant overrides its own. */
function expandEnum(target: GetterTarget): void {
  const [shared = []] = target.withVariants().map(expand);
  const variants = variantClasses(target.model);
  const ofVariants = variants.flatMap((variant) =>
    gettersIn(target.on(variant)).map((getter) => ({ getter, variant })),
  );
  const byName = groupBy(ofVariants, ({ getter }) => getter.name);
  for (const { name } of shared) byName.delete(name);
  for (const owners of byName.values()) {
    const type = (types: TypePrinter): string =>
      union([
        ...owners.map(({ getter, variant }) => getter.type(types.seenFromEnum(variant))),
        ...(owners.length < variants.length ? ["undefined"] : []),
      ]);
    const member = target.describe(memberOf({ ...owners[0]!.getter, value: "undefined", type }));
    target.out.members.push({ ...member, isExplicit: false });
  }
}

export const Getter = defineDerive({
  name: "Getter",
  ...OPTIONS,
  worksOnFieldAlone: true,
  expand,
  expandEnum,
});
