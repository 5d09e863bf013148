import { inChunks, lines, type Code } from "../expansion/code.js";
import { callback } from "../options/readers.js";
import { mayHoldOwnFunction } from "../read/own-functions.js";
import { ANY } from "../read/types.js";
import { markOwnFunctions } from "./construction/own-functions.js";
import { defineDerive, type TargetOf } from "./derive.js";
import { constantName, hasConstants } from "./enum/variants.js";
import { comparedValue } from "./field-values/by.js";
import { comparison, hashOf, type Compared } from "./field-values/equality.js";
import { mayLeadBack, trustedType } from "./field-values/trusted-type.js";

const OPTIONS = { onField: { by: callback } };

type EqualityTarget = TargetOf<typeof OPTIONS>;

function addMembers(target: EqualityTarget, equals: Code, hashCode: Code): void {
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

function comparedFields(target: EqualityTarget): Compared[] {
  return target.chosenFields().map(({ field, options: { by } }) => {
    const valueIn = (object: Code): Code => {
      const value = comparedValue(target, field, by, object);
      if (by || !mayHoldOwnFunction(target.model, field)) return value;
      // Every instance has another, so all that counts is that it is its own.
      return `($$isOwnFunction(${object}, ${value}) || ${value})`;
    };
    return { mine: valueIn("this"), theirs: valueIn("other"), type: by ? ANY : trustedType(field) };
  });
}

function expand(target: EqualityTarget): void {
  const { out } = target;
  const fields = comparedFields(target);
  const base = target.inherits && `(${out.cached("Base", `$$baseEquality(${out.outerBase})`)})`;
  const deep = fields.filter(({ type }) => mayLeadBack(type));
  // Most unequal values differ in a flat field, which spares the walk through the others.
  const tests = [
    ...fields.filter(({ type }) => !mayLeadBack(type)).map(comparison),
    ...(base ? [`!!${base}.equals.call(this, other)`] : []),
    ...deep.map(comparison),
  ];
  const chunks = inChunks(tests).map((chunk) => chunk.join(" && "));
  const last = chunks.pop() ?? "true";

  addMembers(
    target,
    lines(
      "if (other === this) return true;",
      "if (other?.constructor !== this.constructor) return false;",
      chunks.map((chunk) => `if (!(${chunk})) return false;`),
      `return ${last};`,
    ),
    lines(
      `let hash = ${base ? `${base}.hashCode.call(this)` : "1"};`,
      fields.map((field) => `hash = (hash * 31 + ${hashOf(field, deep.length)}) | 0;`),
      "return hash;",
    ),
  );
  markOwnFunctions(target);
  target.publish("equality", `${out.inner}.prototype`);
}

/** Two constants are two values, whatever their fields hold. */
function expandConstants(target: EqualityTarget): void {
  addMembers(
    target,
    `return other instanceof ${target.out.inner} && $$isConstant(this, other);`,
    `return $$hashString(${constantName(target)});`,
  );
}

export const EqualsAndHashCode = defineDerive({
  name: "EqualsAndHashCode",
  ...OPTIONS,
  seesBranches: true,
  expand,
  expandEnum: (target) =>
    hasConstants(target.model) ? expandConstants(target) : target.withVariants().forEach(expand),
});
