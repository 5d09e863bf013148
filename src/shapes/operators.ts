// `Partial`, `Pick`, `keyof` and their kin. Each looks into its operands, so callers keep it `lazy`.
import {
  alternatives,
  defined,
  isOpaque,
  literalsOf,
  mayBeOpaque,
  mayBePrimitive,
  partsOf,
  without,
} from "./queries.js";
import { anyOf, lazy, literalShape, SIMPLE, Unsupported } from "./shape.js";
import type { Operator, Property, Shape, ShapeOf } from "./shape.js";

type ObjectShape = ShapeOf<"object">;

export function optional(property: Property): Property {
  return { ...property, isOptional: true, shape: anyOf([property.shape, SIMPLE.undefined]) };
}

function derived(operator: Operator, ...operands: Shape[]): Shape {
  return { kind: "derived", operator, operands };
}

/** Changes each object type of a union. A primitive stays as it is. */
function eachObject(whole: Shape, operator: Operator, change: (object: ObjectShape) => Shape): Shape {
  return anyOf(
    alternatives(whole).map((each) => {
      if (each.kind === "object") return change(each);
      if (isOpaque(each)) return derived(operator, each);
      if (/^(array|tuple|Set|Map|custom)$/.test(each.kind))
        throw new Unsupported(`${operator} is only read for an object type`);
      return each;
    }),
  );
}

export function partial(whole: Shape): Shape {
  return eachObject(whole, "Partial", ({ properties, rest }) => ({
    kind: "object",
    properties: properties.map(optional),
    rest: rest && { key: rest.key, value: anyOf([rest.value, SIMPLE.undefined]) },
  }));
}

export function required(whole: Shape): Shape {
  return eachObject(whole, "Required", ({ properties, rest }) => ({
    kind: "object",
    properties: properties.map((each) =>
      each.isOptional ? { ...each, isOptional: false, shape: lazy(() => defined(each.shape)) } : each,
    ),
    rest,
  }));
}

/** With the types of this file in the place of their companions, for what has to be known while compiling. */
export function spelledOut(shape: Shape): Shape {
  return anyOf(
    alternatives(shape).map((each) => {
      if (each.kind === "link" && each.structure) return spelledOut(each.structure);
      return each.kind === "derived" && each.spellOut ? each.spellOut() : each;
    }),
  );
}

/** Applies the operator, and lets `spelledOut` do so again. */
export function applied(operands: Shape[], apply: (...operands: Shape[]) => Shape): Shape {
  const result = apply(...operands);
  const spellOut = (): Shape => apply(...operands.map(spelledOut));
  for (const each of alternatives(result)) if (each.kind === "derived") each.spellOut ??= spellOut;
  return result;
}

function objectsOf(whole: Shape, subject: string): ObjectShape[] {
  return alternatives(whole).map((each) => {
    if (each.kind === "object") return each;
    if (each.kind === "anything") return { kind: "object", properties: [] };
    throw new Unsupported(
      `${subject} is only read for an object type${isOpaque(each) ? " of this file" : ""}`,
    );
  });
}

function propertyIn({ properties, rest }: ObjectShape, name: string): Property | undefined {
  return properties.find((each) => each.name === name) ?? (rest && { name, key: name, shape: rest.value });
}

/** As tsc sees a union here: one object, with the keys that all members have. */
function common(objects: ObjectShape[]): ObjectShape {
  if (objects.length === 1) return objects[0]!;
  const properties = (objects[0]?.properties ?? []).flatMap((first) => {
    const all = objects.flatMap((each) => propertyIn(each, first.name) ?? []);
    if (all.length < objects.length) return [];
    const isOptional = all.some((each) => each.isOptional);
    return { ...first, isOptional, shape: anyOf(all.map(({ shape }) => shape)) };
  });
  return { kind: "object", properties };
}

function namesIn(keys: Shape, subject: string): string[] {
  const names = literalsOf(keys);
  if (!names) throw new Unsupported(`the keys of ${subject} must be literals`);
  return names.map(String);
}

function named(object: ObjectShape, name: string): Property {
  const property = propertyIn(object, name);
  if (!property) throw new Unsupported(`${object.name ?? "the type"} has no key "${name}"`);
  return property;
}

export function selection(operator: "Pick" | "Omit", whole: Shape, written: Shape): Shape {
  const keys = spelledOut(written);
  if ([whole, keys].some(mayBeOpaque)) return derived(operator, whole, keys);
  const [object, names] = [common(objectsOf(whole, operator)), namesIn(keys, operator)];
  if (operator === "Pick") return { kind: "object", properties: names.map((name) => named(object, name)) };
  const properties = object.properties.filter(({ name }) => !names.includes(name));
  return { kind: "object", properties, rest: object.rest };
}

function indexedOne(whole: Shape, key: Shape): Shape {
  // Without options, a companion reads what its type spells out.
  if (whole.kind === "link" && whole.structure && !whole.companion!.hasOptions)
    return indexed(whole.structure, key);
  if (whole.kind === "derived" && whole.operator === "index")
    throw new Unsupported(
      "only one key can be looked up in a type of another file; give the inner type a name",
    );
  if (isOpaque(whole) && (key.kind === "literal" || isOpaque(key))) return derived("index", whole, key);
  const position = key.kind === "literal" ? Number(key.value) : NaN;
  if (whole.kind === "array" && (key.kind === "number" || position >= 0)) return whole.item;
  if (whole.kind === "tuple" && key.kind === "number") return anyOf(partsOf(whole));
  if (whole.kind === "tuple" && position >= 0) return whole.items[position] ?? whole.rest ?? SIMPLE.undefined;
  if (whole.kind === "unknown") return whole;
  const [object] = objectsOf(whole, "an indexed access");
  if (isOpaque(key)) return derived("index", whole, key);
  if (key.kind !== "literal" && object!.rest) return object!.rest.value;
  return named(object!, namesIn(key, "an indexed access")[0]!).shape;
}

/** `Whole[Keys]` */
export function indexed(whole: Shape, keys: Shape): Shape {
  const all = alternatives(spelledOut(keys));
  return anyOf(alternatives(whole).flatMap((each) => all.map((key) => indexedOne(each, key))));
}

export function keyofShape(whole: Shape): Shape {
  const { properties, rest } = common(objectsOf(spelledOut(whole), "keyof"));
  return rest ? rest.key : anyOf(properties.map(({ name }) => literalShape(name)));
}

export function nonNullable(whole: Shape): Shape {
  return anyOf(
    alternatives(without(whole, "null", "undefined")).map((each) => {
      if (each.kind === "unknown") return SIMPLE.empty;
      return mayBePrimitive(each) ? derived("&", each, SIMPLE.empty) : each;
    }),
  );
}

/** `Exclude` and `Extract`, of literals and primitives. */
export function filtered(operator: "Exclude" | "Extract", whole: Shape, by: Shape): Shape {
  const members = (shape: Shape): Shape[] =>
    alternatives(spelledOut(shape)).flatMap((each) =>
      each.kind === "boolean" ? [literalShape(true), literalShape(false)] : each,
    );
  const [given, tests] = [members(whole), members(by)];
  const isSimple = ({ kind }: Shape): boolean => /^(literal|string|number|bigint|null|undefined)$/.test(kind);
  if (!tests.every(isSimple) || given.some(mayBePrimitive))
    throw new Unsupported(`${operator} is only read for literals and primitives of this file`);
  const fits = (each: Shape, test: Shape): boolean =>
    test.kind === "literal"
      ? each.kind === "literal" && each.value === test.value
      : test.kind ===
        (each.kind === "literal" ? typeof each.value : each.kind === "template" ? "string" : each.kind);
  return anyOf(given.filter((each) => tests.some((test) => fits(each, test)) === (operator === "Extract")));
}
