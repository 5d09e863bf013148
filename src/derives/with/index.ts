import { givenKey, givenValue, list, propertyKey, quote, type Code } from "../../expansion/code.js";
import { BY_RENAME } from "../../expansion/member.js";
import { braced, type TypePrinter } from "../../expansion/type-printer.js";
import { reference } from "../../expansion/user-code.js";
import { allFields, ancestry, declarationsOf, outerBase } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { defineDerive } from "../derive.js";
import { checkLateFields, checkParameters, isInheritedAtRunTime } from "../construction/checks.js";
import { checkDistinctNames } from "../distinct-names.js";
import { argumentType, convert, convertIfDefined } from "../field-values/into.js";
import { classLayout, fieldLayout, layoutName, runTimeBase } from "../construction/layout.js";
import { sameClassGuard } from "../construction/subclass-guard.js";
import { hasConstants } from "../enum/variants.js";
import { copyBody, type Change } from "./copy.js";
import { OPTIONS, type WithField, type WithTarget } from "./options.js";
import { addWithers, COPY_WITH } from "./withers.js";

/** Their contents are out of reach of any property. */
const OPAQUE_BUILT_INS =
  /^(Array|ArrayBuffer|Boolean|DataView|Date|Function|Map|Number|Promise|RegExp|Set|String|URL|URLSearchParams|Weak\w+|\w+\dArray)$/;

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

function changeInObject(target: WithTarget, { field, options }: WithField): Change {
  const given = givenValue("changes", field.name);
  return field.type.optional
    ? {
        isChanged: givenKey("changes", field.name),
        given,
        value: convertIfDefined(target, options.into, given),
      }
    : { isChanged: `${given} !== undefined`, given, value: convert(target, options.into, given) };
}

function changesType(types: TypePrinter, changeable: WithField[], name: string): string {
  const own = braced(
    changeable.map(
      ({ field, options }) => `${propertyKey(field.name)}?: ${argumentType(types, field, options.into)};`,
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
  const layout = classLayout(target, nameOf, { fields: list(fields) });
  const base = runTimeBase(target);
  return base ? `$$inheritCopying(${base}, ${layout})` : layout;
}

function check(target: WithTarget, fields: Field[]): void {
  const base = outerBase(target.model);
  if (base?.kind === "global" && OPAQUE_BUILT_INS.test(base.name)) {
    target.report(
      undefined,
      `${target.label} cannot copy the contents of a ${base.name}. Keep the ${base.name} in a field instead of extending it.`,
    );
  }
  checkDistinctNames(target, fields);
  const isError = base?.kind === "global" && base.name.endsWith("Error");
  checkParameters(
    target,
    (slot) =>
      slot.field.origin !== "forwarded" ||
      isInheritedAtRunTime(target, slot) ||
      (isError && slot.field.name === "message"),
  );
  checkLateFields(target, fields);
}

function expand(target: WithTarget): void {
  const changeable = new Map(changeableFields(target).map((selected) => [selected.field, selected]));
  check(target, [...changeable.keys()]);
  for (const selected of target.ownFields()) addWithers(target, selected);

  const byLayout = (helper: Code, changes: Code): Code | undefined =>
    runTimeBase(target) &&
    `${sameClassGuard(target)}\nreturn ${helper}(this, ${target.published("with")}, ${changes});`;

  for (const name of bulkNames(target)) {
    target.add({
      name,
      renamedBy: BY_RENAME,
      doc: "Returns a copy with the given fields changed.",
      parameters: ["changes"],
      body:
        byLayout("$$copyChanging", "changes") ??
        copyBody(target, (field) =>
          changeable.has(field) ? changeInObject(target, changeable.get(field)!) : undefined,
        ),
      type: (types) => `(changes: ${changesType(types, [...changeable.values()], name)}): this`,
      breaksOverride: true,
    });
  }
  target.add({
    name: COPY_WITH,
    parameters: ["name", "value"],
    body:
      byLayout("$$copy", "new Map([[name, value]])") ??
      copyBody(target, (field) =>
        changeable.has(field)
          ? { isChanged: `name === ${quote(field.name)}`, given: "value", value: "value" }
          : undefined,
      ),
  });
  target.publishOnce("with", layoutOf(target, changeable));
}

export const With = defineDerive({
  name: "With",
  ...OPTIONS,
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
