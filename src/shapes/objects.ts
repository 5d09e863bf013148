// Object types as they are written: with members, as a record, or mapped.
import type * as t from "@babel/types";
import { readDoc } from "../read/docs.js";
import { annotationOf, keyName, typeParameterName } from "../read/nodes.js";
import { constantValue } from "./constants.js";
import { optional, partial, spelledOut } from "./operators.js";
import { alternatives, isOpaque, literalsOf } from "./queries.js";
import { beyondBasics, type Reading } from "./reading.js";
import {
  anyOf,
  lazy,
  objectOf,
  SIMPLE,
  Unsupported,
  type Property,
  type Shape,
  type ShapeOf,
} from "./shape.js";

/** Literal keys are properties, and `string`, `number` or a template stands for any others. */
export function recordShape(key: Shape, value: Shape, reading: Reading): Shape {
  const written = alternatives(key);
  if (!written.every(({ kind }) => ["string", "number", "literal"].includes(kind))) beyondBasics(reading);
  if (written.some(isOpaque)) return { kind: "derived", operator: "Record", operands: [key, value] };
  const keys = written.map((each) => (each.kind === "unknown" ? SIMPLE.string : each));
  if (!keys.every(({ kind }) => ["string", "number", "template", "literal"].includes(kind)))
    throw new Unsupported("the keys of a record must be strings or numbers");
  const open = keys.filter(({ kind }) => kind !== "literal");
  if (open.length === 0) return objectOf(literalsOf(anyOf(keys))!.map((name) => [String(name), value]));
  const widest = open.find(({ kind }) => kind === "string");
  return { kind: "object", properties: [], rest: { key: widest ?? anyOf(keys), value } };
}

function propertyOf(member: t.TSTypeElement, reading: Reading): Property {
  const written = "key" in member ? keyName(member.key, member.computed) : undefined;
  const computed = "key" in member && written === undefined ? constantValue(member.key, reading) : undefined;
  const name = written ?? (computed === undefined ? undefined : String(computed));
  const path = [reading.path, name].filter(Boolean).join(".");
  const read = (): Shape => {
    if (member.type !== "TSPropertySignature") throw new Unsupported("a method is no data");
    if (written === undefined) beyondBasics(reading);
    if (name === undefined) throw new Unsupported("a computed key must be a constant of this file");
    const annotation = annotationOf(member);
    return annotation ? reading.read(annotation, { ...reading, path }) : SIMPLE.unknown;
  };
  const key = name ?? `[${member.start}]`;
  const property = { name: key, key, shape: lazy(read, { name: path, node: member }), doc: readDoc(member) };
  return "optional" in member && member.optional ? optional(property) : property;
}

export function objectShape(members: t.TSTypeElement[], reading: Reading): Shape {
  if (members.length === 0) return SIMPLE.empty;
  const shape: ShapeOf<"object"> = { kind: "object", properties: [] };
  for (const member of members) {
    if (member.type !== "TSIndexSignature") {
      shape.properties.push(propertyOf(member, reading));
      continue;
    }
    const [key, value] = [member.parameters[0]!, member].map((node) =>
      lazy(() => (annotationOf(node) ? reading.read(annotationOf(node)!, reading) : SIMPLE.unknown)),
    );
    const record = recordShape(spelledOut(key!), value!, reading);
    if (record.kind !== "object" && members.length === 1) return record;
    if (record.kind !== "object" || shape.rest)
      throw new Unsupported("an object type can have one index signature, with a key of this file");
    shape.properties.push(...record.properties);
    shape.rest = record.rest;
  }
  return shape;
}

function mentions(node: unknown, name: string): boolean {
  if (typeof node !== "object" || node === null) return false;
  const { type, typeName } = node as t.TSTypeReference;
  if (type === "TSTypeReference" && keyName(typeName) === name) return true;
  return Object.values(node).some((child) => mentions(child, name));
}

/** `{ [Key in Keys]: Value }`, which is a record as long as the value is the same for all keys. */
export function mappedShape(node: t.TSMappedType, reading: Reading): Shape {
  // Babel 8 keeps the variable and its bound on the node itself.
  const { key, constraint = node.typeParameter.constraint! } = node as {
    key?: t.Identifier;
    constraint?: t.TSType;
  };
  const variable = key?.name ?? typeParameterName(node.typeParameter);
  if (node.nameType || mentions(node.typeAnnotation, variable))
    throw new Unsupported(`only tsc can work out a mapped type that uses its ${variable}`);
  const value = node.typeAnnotation ? reading.read(node.typeAnnotation, reading) : SIMPLE.unknown;
  const record = recordShape(reading.read(constraint, reading), value, reading);
  if (node.optional === true || node.optional === "+") return partial(record);
  // `[Key in keyof T]` keeps the `?` of each key of `T`.
  if (node.optional || constraint.type !== "TSTypeOperator" || record.kind !== "object") return record;
  const [source] = alternatives(spelledOut(reading.read(constraint.typeAnnotation, reading)));
  const isOptional = ({ name }: Property): boolean =>
    source?.kind === "object" && source.properties.some((each) => each.name === name && each.isOptional);
  return {
    ...record,
    properties: record.properties.map((each) => (isOptional(each) ? optional(each) : each)),
  };
}
