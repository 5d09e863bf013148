import { inChunks, lines, quote, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import { callback, flag } from "../../options/readers.js";
import type { ClassModel } from "../../read/model.js";
import { ANY, globalName, type Type } from "../../read/types.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { comparedValue } from "../field-values/by.js";
import { addInternalStatic, internalName } from "../field-values/internal-static.js";
import { mayBeClass } from "../field-values/trusted-type.js";
import { checkIsKey } from "./key-option.js";
import { checkOrdered } from "./ordered-types.js";
import { addRank } from "./rank.js";

const OPTIONS = { onField: { desc: flag, by: callback, compare: callback } };

type OrdTarget = TargetOf<typeof OPTIONS>;

/** The static that compares the fields, for `compareTo` and for subclasses in other files. */
const COMPARE = "$compare";

const SIGN = "-1 | 0 | 1";

/** The type only picks the quickest way. Each is right for any value. */
function comparison(a: Code, b: Code, type: Type): Code {
  if (type.kind === "number") return `$$compareNumbers(${a}, ${b})`;
  if (type.kind === "string") return `(${a} === ${b} ? 0 : $$compareUnlikeStrings(${a}, ${b}))`;
  if (globalName(type) === "Date") return `$$compareTimes(${a}, ${b})`;
  const general = `$$compareValues(${a}, ${b})`;
  if (!mayBeClass(type)) return general;
  // Called from here, where the engine sees one class.
  return `(${a}?.compareTo && ${b}?.compareTo ? $$signOf(${a}.compareTo(${b})) : ${general})`;
}

function fieldComparisons(target: OrdTarget): Code[] {
  return target.coveredFields().map(({ field, options: { by, desc, compare } }) => {
    if (by) checkIsKey(target, by);
    else if (!compare) checkOrdered(target, field);
    const objects = desc ? ["b", "a"] : ["a", "b"];
    const [a, b] = objects.map((object) => comparedValue(target, field, by, object)) as [Code, Code];
    if (compare) return `$$compareWith(${a}, ${b}, ${reference(compare, target.out, `${field.stem}Order`)})`;
    return comparison(a, b, by ? ANY : (field.stated ?? field).type);
  });
}

/** Adds and publishes the static that gives the first order which is no tie. */
function addSteps(target: OrdTarget, steps: Code[]): Code {
  const chunks = inChunks(steps).map((chunk) => chunk.join(" || "));
  const last = chunks.pop() ?? "0";
  const body = lines(
    chunks.map((chunk) => `{ const order = ${chunk}; if (order) return order; }`),
    `return ${last};`,
  );
  const compare = addInternalStatic(target, { name: COMPARE, parameters: ["a", "b"], body });
  target.publish("order", `[${compare}, ${quote(target.model.name)}]`);
  return compare;
}

function addPublicMembers(target: OrdTarget, order: Code): void {
  target.add({
    name: "compareTo",
    doc: "-1 if this goes before `other`, 1 if it goes after, and 0 for a tie.",
    parameters: ["other"],
    body: `return ${order};`,
    type: (types) => `(other: ${types.self}): ${SIGN}`,
  });
  target.add({
    name: "compare",
    isStatic: true,
    doc: "`a.compareTo(b)`, to pass to `sort`.",
    parameters: ["a", "b"],
    body: "return a.compareTo(b);",
    type: (types) => `${types.generics()}(a: ${types.self}, b: ${types.self}): ${SIGN}`,
  });
}

function orderedEnumOf(target: OrdTarget): ClassModel | undefined {
  const { variantOf } = target.model;
  return variantOf && target.isOn(variantOf) ? variantOf : undefined;
}

function expand(target: OrdTarget): void {
  const { out } = target;
  const base = target.inherits ? [`(${out.cached("BaseOrder", `$$baseOrder(${out.outerBase})`)})(a, b)`] : [];
  const compare = addSteps(target, [...base, ...fieldComparisons(target)]);
  const ofOneClass = `other?.constructor === this.constructor ? ${compare}(this, other)`;
  const across = "$$compareAcross(this, other)";
  const owner = orderedEnumOf(target);
  if (!owner) return addPublicMembers(target, `${ofOneClass} : ${across}`);
  // A variant keeps its enum's signatures, which take any variant.
  const byVariant = `${out.classOf(owner)}.${internalName(owner, COMPARE)}(this, other)`;
  const body = `return ${ofOneClass} : ${byVariant} || ${across};`;
  target.add({ name: "compareTo", parameters: ["other"], body });
}

function expandEnum(target: OrdTarget): void {
  const rank = addRank(target);
  const compare = addSteps(target, [`$$signOf(${rank}(a) - ${rank}(b))`]);
  addPublicMembers(target, `${compare}(this, other)`);
  target.withVariants().slice(1).forEach(expand);
}

export const Ord = defineDerive({ name: "Ord", ...OPTIONS, expand, expandEnum });
