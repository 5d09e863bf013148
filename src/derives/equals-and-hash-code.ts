import { inChunks, lines, type Code } from "../expansion/code.js";
import { hasForeignBase } from "../read/lineage.js";
import type { Field } from "../read/model.js";
import { globalName, isPrimitive } from "../read/types.js";
import { defineDerive } from "./derive.js";
import { mayLeadBack } from "./field-values/may-lead-back.js";
import { isPrimitiveArray, trustedType } from "./field-values/trusted-type.js";
import { constantName, hasConstants } from "./enum/variants.js";
import type { Target } from "./target.js";

function comparison({ out }: Target, field: Field): Code {
  const [mine, theirs] = [out.access(field), out.access(field, "other")];
  const type = trustedType(field);
  if (type.kind === "number" && !type.values) return `$$same(${mine}, ${theirs})`;
  if (isPrimitive(type)) return `${mine} === ${theirs}`;
  if (isPrimitiveArray(type)) return `$$sameItems(${mine}, ${theirs})`;
  return `${globalName(type) === "Date" ? "$$sameTime" : "$$equal"}(${mine}, ${theirs})`;
}

/** `shares` is the number of fields that divide the hashing budget between them. */
function hashOf({ out }: Target, field: Field, shares: number): Code {
  const value = out.access(field);
  const type = trustedType(field);
  if (type.kind === "boolean") return `(${value} ? 1231 : 1237)`;
  if (type.kind === "string") return `$$hashString(${value})`;
  if (type.kind === "number") return `$$hashNumber(${value})`;
  if (isPrimitive(type)) return `$$hashPrimitive(${value})`;
  if (isPrimitiveArray(type))
    return `${type.kind === "array" && type.parts[0]!.kind === "string" ? "$$hashStrings" : "$$hashItems"}(${value})`;
  if (globalName(type) === "Date") return `$$hashTime(${value})`;
  return shares > 1 ? `$$hash(${value}, ${shares})` : `$$hash(${value})`;
}

function addMembers(target: Target, equals: Code, hashCode: Code): void {
  target.add({
    name: "equals",
    doc: "Whether `other` is of the same class and has equal fields.",
    parameters: ["other"],
    body: equals,
    type: () => "(other: unknown): boolean",
  });
  target.add({
    name: "hashCode",
    doc: "A 32-bit integer that is the same for equal values.",
    body: hashCode,
    type: () => "(): number",
  });
}

function expand(target: Target): void {
  const { model, out } = target;
  const fields = target.coveredFields().map(({ field }) => field);
  const base = hasForeignBase(model) && !target.isClosed && `const base = ${target.inherited("equality")};`;
  const deep = fields.filter(mayLeadBack);
  // Most unequal values differ in a flat field, which spares the walk through the others.
  const flatFirst = [...fields.filter((field) => !mayLeadBack(field)), ...deep];
  const chunks = inChunks(flatFirst.map((field) => comparison(target, field))).map((chunk) =>
    chunk.join(" && "),
  );
  const last = chunks.pop() ?? "true";
  const inner = out.variable(out.innerName);

  addMembers(
    target,
    lines(
      "if (other === this) return true;",
      `if (!(other instanceof ${inner}) || other.constructor !== this.constructor) return false;`,
      base && [base, "if (base !== undefined && !base.equals.call(this, other)) return false;"],
      chunks.map((chunk) => `if (!(${chunk})) return false;`),
      `return ${last};`,
    ),
    lines(
      base,
      `let hash = ${base ? "base === undefined ? 1 : base.hashCode.call(this)" : "1"};`,
      fields.map((field) => `hash = (hash * 31 + ${hashOf(target, field, deep.length)}) | 0;`),
      "return hash;",
    ),
  );
  target.publish("equality", `${inner}.prototype`);
}

/** Two constants are two values, whatever their fields hold. */
function expandConstants(target: Target): void {
  addMembers(target, "return other === this;", `return $$hashString(${constantName(target)});`);
}

export const EqualsAndHashCode = defineDerive({
  name: "EqualsAndHashCode",
  onField: {},
  expand,
  expandEnum: (target) =>
    hasConstants(target.model) ? expandConstants(target) : target.withVariants().forEach(expand),
});
