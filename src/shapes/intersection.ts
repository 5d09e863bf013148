// `A & B`, and `interface B extends A`.
import { cached } from "../maps.js";
import { alternatives, identityOf, isOpaque, isText } from "./queries.js";
import { applied } from "./operators.js";
import { beyondBasics, type Surroundings } from "./reading.js";
import { anyOf, lazy, SIMPLE, Unsupported, type Property, type Shape, type ShapeOf } from "./shape.js";

/** With `extends`, a later property takes the place of its namesake. With `&`, a value must fit both. */
type Joint = "&" | "extends";

function joinedObjects(
  a: ShapeOf<"object">,
  b: ShapeOf<"object">,
  joint: Joint,
  around: Surroundings,
): Shape {
  const both = (left: Shape, right: Shape): Shape => {
    if (joint === "extends" || left === right) return right;
    beyondBasics(around);
    return lazy(() => joined(left, right, "&", around));
  };
  const properties = new Map(a.properties.map((each) => [each.name, each]));
  for (const later of b.properties) {
    const earlier = properties.get(later.name);
    const property: Property = earlier
      ? {
          ...later,
          shape: both(earlier.shape, later.shape),
          isOptional: later.isOptional && (joint === "extends" || earlier.isOptional),
          doc: later.doc ?? earlier.doc,
        }
      : later;
    properties.set(later.name, property);
  }
  const rest = a.rest && b.rest ? { key: b.rest.key, value: both(a.rest.value, b.rest.value) } : undefined;
  return { kind: "object", properties: [...properties.values()], rest: rest ?? b.rest ?? a.rest };
}

function covers(wide: Shape, narrow: Shape): boolean {
  if (wide.kind === "unknown") return true;
  if (wide.kind === "anything" && !isOpaque(narrow)) {
    const isPrimitive = /^(string|number|boolean|bigint|literal|template)$/.test(narrow.kind);
    return narrow.kind !== "null" && narrow.kind !== "undefined" && !(wide.isObject && isPrimitive);
  }
  if (wide.kind === "literal") return narrow.kind === "literal" && narrow.value === wide.value;
  return narrow.kind === "literal"
    ? wide.kind === typeof narrow.value
    : wide.kind === "string" && isText(narrow);
}

function joinedPair(a: Shape, b: Shape, joint: Joint, around: Surroundings): Shape {
  const once = (make: () => Shape): Shape => cached(around.known, joint + identityOf([a, b]), make);
  if (a.kind === "object" && b.kind === "object") return once(() => joinedObjects(a, b, joint, around));
  if (![a, b].every((each) => each.kind === "object" || each === SIMPLE.empty)) beyondBasics(around);
  if (covers(a, b)) return b;
  if (covers(b, a)) return a;
  if (a.kind === "undefined" || b.kind === "undefined") return SIMPLE.never;
  if (isOpaque(a) || isOpaque(b)) {
    if (joint === "extends" && b === SIMPLE.empty) return a;
    return once(() => ({ kind: "derived", operator: joint, operands: [a, b] }));
  }
  if ("item" in a && "item" in b && a.kind === b.kind)
    return once(() => ({ kind: a.kind, item: lazy(() => joined(a.item, b.item, "&", around)) }));
  if (a.kind === "array" && b.kind === "tuple") return joinedPair(b, a, joint, around);
  if (a.kind === "tuple" && b.kind === "array") {
    const narrowed = (item: Shape): Shape =>
      lazy(() => joined(item, anyOf([b.item, SIMPLE.undefined]), "&", around));
    return { ...a, items: a.items.map(narrowed), rest: a.rest && narrowed(a.rest) };
  }
  if (a.kind === "template" && b.kind === "literal") return b;
  if (a.kind === "literal" && b.kind === "template") return a;
  const isMixed = a.kind === "custom" || b.kind === "custom";
  if ((isMixed && a.kind !== "null" && b.kind !== "null") || (a.kind === b.kind && a.kind !== "literal"))
    throw new Unsupported(
      `the two sides of ${joint === "&" ? "an intersection" : "an `extends`"} cannot be joined`,
    );
  return SIMPLE.never;
}

/** `{ readonly __brand: "Id" }`, or an imported `Brand<"Id">`. */
function mayBeBrand(shape: Shape): boolean {
  if (shape.kind === "link" && shape.structure) return alternatives(shape.structure).every(mayBeBrand);
  if (shape.kind === "link")
    return shape.arguments.length > 0 || /brand|tag|opaque|flavou?r/i.test(shape.name);
  return shape.kind === "object";
}

function mayBeBranded({ kind }: Shape): boolean {
  return /^(string|number|boolean|bigint|literal|template|Date|URL|Uint8Array|array|tuple|custom)$/.test(
    kind,
  );
}

function joined(left: Shape, right: Shape, joint: Joint, around: Surroundings): Shape {
  const [lefts, rights] = [alternatives(left), alternatives(right)];
  for (const [values, marks] of [
    [lefts, rights],
    [rights, lefts],
  ] as const) {
    if (joint === "extends" || marks.length === 0 || !values.every(mayBeBranded) || !marks.every(mayBeBrand))
      continue;
    beyondBasics(around);
    return anyOf(values);
  }
  // In `(A | B) & (A | C)`, `A` covers `A & B` and `A & C`, so only the other members are paired.
  const shared = lefts.filter((each) => rights.includes(each));
  const others = (all: Shape[]): Shape[] => all.filter((each) => !shared.includes(each));
  const pairs = others(lefts).flatMap((a) => others(rights).map((b) => joinedPair(a, b, joint, around)));
  return anyOf([...shared, ...pairs]);
}

export function intersection(parts: Shape[], joint: Joint, around: Surroundings): Shape {
  return applied(parts, (...all) => all.reduce((left, right) => joined(left, right, joint, around)));
}
