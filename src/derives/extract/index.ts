import { list, quote, record, type Code } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { evaluate, reference } from "../../expansion/user-code.js";
import { classExportedAs } from "../../read/exports.js";
import { ancestry, hasForeignBase } from "../../read/lineage.js";
import { defineDerive } from "../derive.js";
import { classLayout, fieldLayout } from "../construction/description.js";
import { construct, type Input } from "../construction/construct.js";
import { fallbackOf } from "../construction/defaults.js";
import { checkDistinctNames } from "../distinct-names.js";
import { isConstructible, positionsOf, unsetInput } from "../construction/positional.js";
import { portableInitializer } from "../construction/slots.js";
import { ruleKey } from "../rules/index.js";
import { checkField } from "./checks.js";
import { placeCode, placeKinds } from "./places.js";
import { OPTIONS, type ExtractField, type ExtractTarget } from "./options.js";
import { valueType } from "./value-type.js";

const RUNTIME = 'import("babel-plugin-derive/extract")';

/** The constructor runs an initializer anyway. It is only run early for the callbacks that see `soFar`. */
function fallbackFor(
  target: ExtractTarget,
  { field, options }: ExtractField,
  isWatched: boolean,
): Code | undefined {
  const initializer = isWatched && !options.compute ? portableInitializer(field) : undefined;
  return fallbackOf(target, field, options) ?? (initializer && evaluate(initializer, target.out));
}

function mayBeChecked({ model }: ExtractTarget): boolean {
  return hasForeignBase(model) || ancestry(model).some(({ checks }) => checks.length > 0);
}

function fieldPlan(target: ExtractTarget, position: ExtractField, isWatched: boolean): Code {
  const { field, options, isDefaulted } = position;
  const hook = (name: "when" | "transform" | "schema" | "params"): Code | undefined =>
    options[name] && reference(options[name], target.out, name);
  const fallback = fallbackFor(target, position, isWatched);
  checkField(target, position);
  return record({
    name: quote(field.name),
    places: list(placeKinds(position).map((kind) => placeCode(target, position, kind))),
    type: valueType(field.type),
    required: !isDefaulted && !field.type.optional,
    fallback: fallback && `() => (${fallback})`,
    when: hook("when"),
    transform: hook("transform"),
    schema: hook("schema"),
    params: hook("params"),
    ruleKey: field.isPrivate && mayBeChecked(target) && quote(ruleKey(field)),
  });
}

function layoutOf(target: ExtractTarget, all: ExtractField[], unset: Input[]): Code {
  const fields = all
    .filter(({ field }) => field.origin !== "forwarded")
    .map(({ field, slot, options }) => {
      const fallback =
        unset.find((input) => input.field === field)?.value ??
        (slot.passedDefault && evaluate(slot.passedDefault, target.out));
      return fieldLayout(target, field, field.name, {
        fallback: fallback && `() => (${fallback})`,
        compute: options.compute && reference(options.compute, target.out, "compute"),
      });
    });
  return classLayout(target, ({ name }) => name, { fields: list(fields) });
}

function planOf(target: ExtractTarget): Code {
  const all = positionsOf(target);
  const extracted = all.filter(({ isSkipped }) => !isSkipped);
  checkDistinctNames(
    target,
    extracted.map(({ field }) => field),
  );
  const lastWatcher = extracted.findLastIndex(
    ({ options }) => options.when || options.params || options.custom,
  );
  const inputs = extracted.map(({ field, options, isDefaulted }, index) => {
    const value = `values[${index}]`;
    return {
      field,
      value,
      isGiven: isDefaulted || field.type.optional ? `${value} !== undefined` : undefined,
      compute: options.compute,
    };
  });
  const unset = all.flatMap((position) => (position.isSkipped ? unsetInput(target, position, false) : []));
  const refusal = `throw new TypeError(${quote(`${target.model.name} is abstract. Extract one of its subclasses.`)});`;
  return record({
    name: quote(target.model.name),
    fields: list(extracted.map((position, index) => fieldPlan(target, position, index < lastWatcher))),
    create: `(values) => { ${target.model.isAbstract ? refusal : construct(target, [...inputs, ...unset])} }`,
    layout: `() => (${layoutOf(target, all, unset)})`,
    checked: mayBeChecked(target) && target.self,
  });
}

function inheritingPlan(target: ExtractTarget): Code {
  return target.inherits ? `$$extractInheriting(${target.out.outerBase}, ${planOf(target)})` : planOf(target);
}

export const Extract = defineDerive({
  name: "Extract",
  ...OPTIONS,
  coversAnyBase: true,
  expand(target) {
    // An abstract class has a plan for the sake of subclasses in other files.
    const isForSubclasses = target.model.isAbstract && classExportedAs(target.model) !== undefined;
    if (!isForSubclasses && !isConstructible(target)) return;
    target.publishOnce("extract", inheritingPlan(target));
    if (isForSubclasses) return;
    const add = (name: string, helper: Code, doc: string, result: (types: TypePrinter) => string): void =>
      target.add({
        name,
        isStatic: true,
        doc,
        parameters: ["...sources"],
        body: `return ${helper}(${target.published("extract")}, sources);`,
        type: (types) => `${types.generics()}(...sources: ${RUNTIME}.Source[]): ${result(types)}`,
      });
    add(
      "extract",
      "$$extractWith",
      "Fills the fields from the sources. Rejects with an `ExtractError`.",
      (types) => `${types.global("Promise")}<${types.self}>`,
    );
    add(
      "extractSync",
      "$$extractWithSync",
      "Like `extract`, for sources that answer at once.",
      (types) => types.self,
    );
  },
});
