// A subclass cannot see the fields of a base in another file, and need not: each class has methods, its steps, that
// deal with its own fields and call those of its base. Libraries publish them, so their names are frozen.
import { dot, lines, quote, type Code } from "../../expansion/code.js";
import { overlaps, startsWith } from "../../read/arguments/parts.js";
import { eagerUses, type EagerUse } from "../../read/eager-reads.js";
import { inspectExpression } from "../../read/expressions.js";
import { ancestry, effectiveConstructor, hasForeignBase, outerBase } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel } from "../../read/model.js";
import type { Target } from "../target.js";
import { argumentList, type Given } from "./arguments.js";
import { freezesItself } from "./assign.js";
import { slotsOf } from "./slots.js";

/** Whether construction puts a value from elsewhere in the place of a method, as `if (run) this.run = run` does. */
function replacesMethod(model: ClassModel, { key, value }: EagerUse): boolean {
  const isMethod = ancestry(model).some(({ instanceMembers }) =>
    instanceMembers.get(key!)?.some(({ kind }) => kind === "method"),
  );
  return isMethod && !!value && !inspectExpression(value.node).usesThis;
}

/**
 * Whether instances may have state that this file cannot list, so that the layout is completed at run time. That is
 * so with a base outside the file, and for a JavaScript class that fills itself with `Object.assign`.
 */
export const isLinked = memoized((model: ClassModel): boolean => {
  const isUnlisted = (use: EagerUse): boolean =>
    use.kind === "write" && (use.key === undefined ? !model.file.isTypeScript : replacesMethod(model, use));
  return !!outerBase(model) || eagerUses(model).some(isUnlisted);
});

/** The call that makes a layout of the description: `inherit` joins it to the base's. */
export function layoutCall(
  { model, out }: Target,
  description: Code,
  inherit: Code,
  alone = "$$describe",
): Code {
  if (!isLinked(model)) return `${alone}(${description})`;
  return `${inherit}(${outerBase(model) ? out.outerBase : "Object"}, ${description})`;
}

/** Whether every part that goes to the base gets there as it is, in a place that code can reach. */
function forwardsPlainly(model: ClassModel): boolean {
  const { feeds, forwards } = slotsOf(model);
  const parts = [...feeds, ...forwards].map(({ part }) => part);
  return forwards.every(({ part, to }) => {
    const inner = parts.filter((other) => other !== part && overlaps(other.path, part.path));
    const hasOnlyKeys = inner.every(
      ({ path, from }) =>
        from === undefined && path.length === part.path.length + 1 && startsWith(path, part.path),
    );
    return (
      !!to &&
      !part.fallback?.match("other") &&
      (!part.fallback || part.path.length === 1) &&
      !part.merged &&
      hasOnlyKeys
    );
  });
}

/** Whether compiled steps can serve the class's subclasses, and the class itself if it is linked. */
export const hasSteps = memoized(
  (model: ClassModel): boolean =>
    outerBase(model)?.kind !== "global" && !model.creator && !freezesItself(model) && forwardsPlainly(model),
);

/**
 * The statements that make an instance. A linked class learns from its `layout`, which `start` declares, whether its
 * steps serve; if not, it returns what the table makes.
 */
export function stepsOrTable(model: ClassModel, start: Code, byTable: Code, compiled: () => Code): Code {
  if (!isLinked(model)) return compiled();
  if (!hasSteps(model)) return lines(start, `return ${byTable};`);
  return lines(start, `if (layout.byTable) return ${byTable};`, compiled());
}

/** Whether its constructor may *supply* a field: give the base a value of its own, as `super("admin")` does. */
export function maySupply(model: ClassModel): boolean {
  return hasForeignBase(model) && !!effectiveConstructor(model);
}

/** Runs the statements for each supplied `field`. `for…of` would make a step too large to be inlined. */
export function forEachSupplied(statements: Code): Code {
  return `for (let index = 0; index < layout.supplied.length; index++) {\nconst field = layout.supplied[index];\n${statements}\n}`;
}

/**
 * The body of the step that calls `Class` with the constructor's arguments, or nothing if it takes none or is the
 * base's. `inherited` calls the base's step on `Arguments`.
 */
export function constructingStep({ model }: Target, given: Given[], inherited: Code): Code | undefined {
  const { forwards } = slotsOf(model);
  if (!effectiveConstructor(model)) return undefined;
  const placeOf = (start: Code, path: readonly (string | number)[]): Code =>
    path.reduce<Code>(
      (object, step) => (typeof step === "number" ? `${object}[${step}]` : dot(object, step)),
      start,
    );
  const all = [...given, ...forwards.map(({ part, to }) => ({ part, value: placeOf("inherited", to!) }))];
  const holders = all.slice(given.length);
  const holderOf = ({ part }: Given): Given | undefined =>
    holders.find((each) => each.part !== part && startsWith(part.path, each.part.path));
  const keys = all.flatMap((each: Given) => {
    const holder = holderOf(each);
    if (!holder || !each.value) return [];
    const place = placeOf(holder.value!, each.part.path.slice(-1));
    return each.omitsUndefined
      ? `Object.assign(${holder.value}, $$withoutUndefined({ ${quote(String(each.part.path.at(-1)))}: ${each.value} }));`
      : `${place} = ${each.value};`;
  });
  const values = argumentList(all.filter((each) => !holderOf(each)));
  if (!values && !model.base) return undefined;
  return lines(
    forwards.length > 0 && `const inherited = ${inherited};`,
    keys,
    `return new Class(${values});`,
  );
}

/** The new instance. `step` is called with `values` if the class has that step, or turns out to inherit it. */
export function instanceFrom(
  { model }: Target,
  step: Code,
  [Class, ...values]: Code[],
  hasStep: boolean,
): Code {
  const call = `${step}(${[Class, ...values].join(", ")})`;
  if (hasStep) return call;
  const mayInherit = hasForeignBase(model) && !effectiveConstructor(model);
  return mayInherit ? `${step} ? ${call} : new ${Class}()` : `new ${Class}()`;
}

/** Calls a step that is a method of the instance. That of a base in this file is passed over: its fields are ours. */
export function baseStep({ model, out }: Target, step: string, values: Code): Code {
  const isDirect = ancestry(model).length === 1 || !hasForeignBase(model);
  return isDirect
    ? `super.${step}?.(${values})`
    : `${out.outerBase}.prototype.${step}?.call(this, ${values})`;
}
