import { list, quote } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { staticName } from "../../naming/identifiers.js";
import { convention, text } from "../../options/readers.js";
import { ancestry, hasForeignBase } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { labelled, publishListing, RENAME_OPTIONS, restoredKeys, withheldFields } from "./rows.js";

const OPTIONS = { onClass: { renameAll: convention, constName: text }, onField: RENAME_OPTIONS };

type FieldsTarget = TargetOf<typeof OPTIONS>;

/** Stands for the names of a base that the project's sources do not show. */
const UNSEEN = "...string[]";

function constantOf(target: FieldsTarget): string {
  return staticName(target.options.constName ?? "FIELDS");
}

/** Stands for a field that is left out, here and in every subclass. */
const WITHHELD = "";

/** The members of the tuple type, by field key. It mirrors the helper `inheritRows`. */
function tupleMembers(target: FieldsTarget, types: TypePrinter): Map<string, string> {
  const { model } = target;
  const own = labelled(target, target.chosenFields());
  const members = new Map<string, string>();
  if (target.inherits) {
    const bases = types.relatives.basesOf(ancestry(model)[0]!);
    const base = bases.findLast((each) => target.isOn(each));
    if (base) for (const [key, name] of tupleMembers(target.on(base), types)) members.set(key, name);
    else if (hasForeignBase(bases[0] ?? model)) members.set("", UNSEEN);
    for (const key of restoredKeys(target, own)) if (members.get(key) === WITHHELD) members.delete(key);
  }
  for (const { field, name } of own) {
    const key = field.isPrivate ? field.owner.name + field.key : field.key;
    if (members.get(key) === WITHHELD) continue;
    if (!members.has(key) || name !== field.name) members.set(key, quote(name));
  }
  for (const { key } of withheldFields(target)) members.set(key, WITHHELD);
  return members;
}

/** A subclass's tuple must be assignable to its base's, so a base with subclasses names only what they all start with. */
function tupleType(target: FieldsTarget, types: TypePrinter): string {
  const membersOf = (model: ClassModel): string[] =>
    [...tupleMembers(target.on(model), types).values()].filter((member) => member !== WITHHELD);
  const own = membersOf(target.model);
  const hides = (model: ClassModel): boolean =>
    target.isOn(model) && constantOf(target.on(model)) === constantOf(target);
  const others = types.relatives
    .subclassesOf(target.model)
    .filter(hides)
    .map(membersOf)
    .filter((other) => other.join() !== own.join());
  if (others.length === 0) return `readonly ${list(own)}`;
  const differs = own.findIndex(
    (name, index) => name === UNSEEN || others.some((other) => other[index] !== name),
  );
  return `readonly ${list([...(differs === -1 ? own : own.slice(0, differs)), UNSEEN])}`;
}

export const Fields = defineDerive({
  name: "Fields",
  ...OPTIONS,
  expand(target) {
    const listed = labelled(target, target.chosenFields());
    publishListing(target, "fields", listed);
    const names = target.inherits
      ? `$$labelsOf(${target.published("fields")})`
      : list(listed.map(({ name }) => quote(name)));
    target.add({
      name: constantOf(target),
      renamedBy: "with `constName`",
      kind: "get",
      isStatic: true,
      doc: "The names of the fields, in declaration order.",
      body: `return ${target.out.cached("Fields", `Object.freeze(${names})`)};`,
      type: (types) => tupleType(target, types),
    });
  },
});
