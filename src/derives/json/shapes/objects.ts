import type * as t from "@babel/types";
import { annotationOf, keyName } from "../../../read/nodes.js";
import type { Reading } from "./reading.js";
import { alternatives, anyOf, SIMPLE, Unsupported, type Shape, type ShapeOf } from "./shape.js";

/** Literal keys are properties, and `string` or `number` stands for any others. */
export function recordShape(key: Shape, value: Shape): ShapeOf<"object"> {
  const keys = alternatives(key);
  if (keys.length === 0 || !keys.every(({ kind }) => ["string", "number", "literal"].includes(kind)))
    throw new Unsupported("the keys of a record must be strings or numbers that this file spells out");
  const open = keys.find(({ kind }) => kind === "string") ?? keys.find(({ kind }) => kind === "number");
  if (open) return { kind: "object", properties: [], rest: { key: open, value } };
  const names = new Set(keys.flatMap((each) => (each.kind === "literal" ? String(each.value) : [])));
  return { kind: "object", properties: [...names].map((name) => ({ key: name, shape: value })) };
}

export function objectShape(members: t.TSTypeElement[], reading: Reading): ShapeOf<"object"> {
  const shape: ShapeOf<"object"> = { kind: "object", properties: [] };
  const typeOf = (node: t.Node): Shape => {
    const annotation = annotationOf(node);
    return annotation ? reading.read(annotation, reading) : SIMPLE.unknown;
  };
  for (const member of members) {
    const key = member.type === "TSPropertySignature" ? keyName(member.key, member.computed) : undefined;
    if (member.type === "TSIndexSignature" && !shape.rest) {
      const { properties, rest } = recordShape(typeOf(member.parameters[0]!), typeOf(member));
      shape.properties.push(...properties);
      shape.rest = rest;
    } else if (key !== undefined) {
      const isOptional = "optional" in member && member.optional;
      shape.properties.push({
        key,
        shape: isOptional ? anyOf([typeOf(member), SIMPLE.undefined]) : typeOf(member),
      });
    } else throw new Unsupported("an object type with a method or a computed key is no plain data");
  }
  return shape;
}
