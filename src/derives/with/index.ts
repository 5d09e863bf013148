import { list, propertyKey, type Code } from "../../expansion/code.js";
import { BY_RENAME } from "../../expansion/member.js";
import { braced, type TypePrinter } from "../../expansion/type-printer.js";
import { reference } from "../../expansion/user-code.js";
import { allFields, ancestry, declarationsOf } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { checkCopyable } from "../construction/checks.js";
import { classLayout, fieldLayout, layoutName } from "../construction/description.js";
import { markOwnFunctions } from "../construction/own-functions.js";
import { checkLateFields } from "../construction/stale-reads.js";
import { layoutCall } from "../construction/steps.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import { defineDerive } from "../derive.js";
import { checkDistinctNames } from "../distinct-names.js";
import { hasConstants } from "../enum/variants.js";
import { argumentType, asKey } from "../field-values/into.js";
import { OPTIONS, type WithField, type WithTarget } from "./options.js";
import { addCopying, COPY_WITH } from "./copy-method.js";
import { addWithers } from "./withers.js";

/** The fields that have a `withX`, here or in a same-file base. */
function changeableFields(target: WithTarget): WithField[] {
  const withWithers = new Set(
    ancestry(target.model).flatMap((model) =>
      target
        .on(model)
        .ownFields()
        .map(({ field }) => field),
    ),
  );
  const fields = allFields(target.model).filter((field) =>
    declarationsOf(field).some((each) => withWithers.has(each)),
  );
  return fields.map((field) => ({ field, options: target.optionsOf(field) }));
}

/** The names of `with`. A base's would refuse this class, so those are generated again. */
function bulkNames(target: WithTarget): Set<string> {
  return new Set(
    ancestry(target.model).flatMap((model) => {
      const name = target.optionsOn(model).rename ?? "with";
      const isWrittenInBase = model !== target.model && model.instanceMembers.has(name);
      return target.isOn(model) && !isWrittenInBase ? name : [];
    }),
  );
}

function changesType(types: TypePrinter, changeable: WithField[], name: string): string {
  const own = braced(
    changeable.map(
      ({ field, options }) =>
        `${propertyKey(field.name)}?: ${asKey(field, argumentType(types, field, options.into))};`,
    ),
  );
  const base = types.foreignBase();
  const inferred = types.freeName("Changes");
  return base
    ? `${own} & (${base} extends { ${propertyKey(name)}(changes: infer ${inferred}): unknown } ? ${inferred} : unknown)`
    : own;
}

function layoutOf(target: WithTarget, changeable: Map<Field, WithField>): Code {
  const nameOf = (field: Field): string => layoutName(field, changeable.has(field));
  const fields = allFields(target.model).map((field) => {
    const into = changeable.get(field)?.options.into;
    return fieldLayout(target, field, nameOf(field), {
      fixed: !changeable.has(field),
      into: into && reference(into, target.out, "into"),
    });
  });
  return layoutCall(target, classLayout(target, nameOf, { fields: list(fields) }), "$$inheritCopying");
}

function expand(target: WithTarget): void {
  const changeable = new Map(changeableFields(target).map((selected) => [selected.field, selected]));
  checkCopyable(target);
  checkDistinctNames(target, [...changeable.keys()]);
  checkLateFields(target, [...changeable.keys()]);
  for (const selected of target.ownFields()) addWithers(target, selected);

  for (const name of bulkNames(target)) {
    target.add({
      name,
      renamedBy: BY_RENAME,
      doc: "Returns a copy with the given fields changed.",
      parameters: ["changes"],
      // A subclass that the first release compiled would take no notice of the third argument.
      body: `${sameClassGuard(target)}\nreturn this.${COPY_WITH}("", undefined, changes);`,
      type: (types) => `(changes: ${changesType(types, [...changeable.values()], name)}): this`,
      breaksOverride: true,
    });
  }
  addCopying(target, changeable);
  markOwnFunctions(target);
  target.publishOnce("with", layoutOf(target, changeable));
}

export const With = defineDerive({
  name: "With",
  ...OPTIONS,
  seesBranches: true,
  worksOnFieldAlone: true,
  expand,
  expandEnum(target) {
    if (!hasConstants(target.model)) return target.withVariants().forEach(expand);
    target.report(
      undefined,
      `A copy of a constant would be none of the variants of ${target.model.name}. Remove @With, or make the variants subclasses.`,
    );
  },
});
