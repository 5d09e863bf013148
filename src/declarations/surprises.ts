// Code that compiles and runs, and does not do what its author expects.
import { slotsOf } from "../derives/construction/slots.js";
import type { Member } from "../expansion/member.js";
import { requestOf, type Request } from "../options/requests.js";
import { topLevelAssignments } from "../read/constructor.js";
import { effectiveConstructor } from "../read/lineage.js";
import type { ClassModel, Constructor, Field } from "../read/model.js";
import { generates, outputOf } from "./analysis.js";
import type { Home } from "./printer.js";

/** They take the fields of the bases in their own file only. */
const POSITIONAL = ["New", "AllArgsConstructor", "Make"];

function named(fields: Field[]): string {
  return fields.map(({ key }) => `"${key}"`).join(", ");
}

/** With `only`, the author has said which fields count. */
function openRequest(model: ClassModel, derive: string): Request | undefined {
  const request = requestOf(model, derive);
  return request?.isOnClass && !request.only ? request : undefined;
}

/** The fields of a base that no class below it declares again. */
function inheritedFrom(base: ClassModel, lineage: ClassModel[]): Field[] {
  const below = lineage.slice(lineage.indexOf(base) + 1).flatMap(({ fields }) => fields);
  const isRedeclared = (field: Field): boolean =>
    !field.isPrivate && below.some(({ key }) => key === field.key);
  return base.fields.filter((field) => !field.isHidden && !isRedeclared(field));
}

function warnOfUncomparedFields({ model, hierarchy, problems }: Home): void {
  const request = openRequest(model, "EqualsAndHashCode");
  if (!request || !generates(model, "equals")) return;
  const bases = hierarchy.basesOf(model);
  const compares = (each?: ClassModel): boolean =>
    !!each && !!requestOf(each, "EqualsAndHashCode")?.isOnClass;
  // The nearest base that compares has had its own warning.
  for (const base of bases.slice(
    bases.findLastIndex((each) => compares(each) || compares(each.variantOf)) + 1,
  )) {
    const fields = inheritedFrom(base, [...bases, model]);
    if (fields.length === 0) continue;
    problems.warn(
      request.use.node,
      `equals() of ${model.name} leaves out ${named(fields)} of ${base.name}. Add @EqualsAndHashCode to ${base.name}, or name the fields that count with \`only\`.`,
    );
  }
}

/** What a positional constructor leaves unset, in words: one text for each base in another file. */
function unsetFields({ model, hierarchy }: Home): string[] {
  const bases = model.isAbstract ? [] : hierarchy.basesOf(model);
  const constructors = [...bases, model].flatMap((each) => effectiveConstructor(each) ?? []);
  // A constructor further down may well assign it.
  const isLeftUnset = (field: Field): boolean => {
    const slot = slotsOf(field.owner).byField.get(field);
    const isSet = !slot || slot.hasDefault || !!slot.feed || field.origin === "assignment";
    return !isSet && !field.type.optional && !constructors.some((each) => assigns(each, field));
  };
  return bases
    .filter(({ file }) => file !== model.file)
    .flatMap((base) => {
      const fields = inheritedFrom(base, [...bases, model]).filter(isLeftUnset);
      return fields.length > 0 ? `leaves ${named(fields)} unset, since ${base.name} is in another file` : [];
    });
}

function hasBuilder(model: ClassModel): boolean {
  return !!requestOf(model, "Builder")?.isOnClass;
}

function warnOfUnsetFields(home: Home): void {
  const { model, problems } = home;
  const request = POSITIONAL.map((derive) => openRequest(model, derive)).find(Boolean);
  if (!request || hasBuilder(model)) return;
  for (const text of unsetFields(home)) {
    problems.warn(
      request.use.node,
      `The positional constructor of @${request.use.name} ${text}. Use @Builder, or give ${model.name} a constructor that takes and sets what it inherits.`,
    );
  }
}

/** Where the class has a builder too, the positional constructor is marked as deprecated in place of a warning. */
export function withDeprecation(member: Member, home: Home): Member {
  const { model } = home;
  const isPositional = POSITIONAL.some((derive) => openRequest(model, derive)?.use === member.use);
  const unset = isPositional && hasBuilder(model) ? unsetFields(home) : [];
  if (unset.length === 0) return member;
  return { ...member, doc: `${member.doc}\n@deprecated It ${unset.join(", and ")}. Use the builder.` };
}

function assigns(constructor: Constructor, { key }: Field): boolean {
  return topLevelAssignments(constructor).some((assignment) => assignment.key === key);
}

function warnOfHalfWrittenEquality({ model, problems }: Home): void {
  for (const [written, generated] of [
    ["equals", "hashCode"],
    ["hashCode", "equals"],
  ] as const) {
    const [member] = model.instanceMembers.get(written) ?? [];
    if (!member || !generates(model, generated)) continue;
    problems.warn(
      member.node,
      `${model.name} has a written ${written}() beside a generated ${generated}(), so equal values may hash differently. Write both, or neither: \`only\`, \`skip\` and \`by\` say what counts.`,
    );
  }
}

function warnOfHiddenUndefined({ model, hierarchy, problems }: Home): void {
  const members = outputOf(model)?.members ?? [];
  const taken = new Set(members.flatMap(({ field, parameters }) => (parameters?.length ? field : [])));
  const hasSetter = (field: Field): boolean => (hasBuilder(model) && !field.isHidden) || taken.has(field);
  for (const field of model.fields.filter((each) => hasSetter(each) && hierarchy.hidesUndefined(each))) {
    problems.warn(
      field.node,
      `Setting "${field.name}" to undefined will do nothing, since the plugin cannot see that its imported type allows that. Add \`| undefined\` to the field's type.`,
    );
  }
}

export function warnOfSurprises(home: Home): void {
  warnOfHiddenUndefined(home);
  warnOfUncomparedFields(home);
  warnOfUnsetFields(home);
  warnOfHalfWrittenEquality(home);
}
