// From the syntax of a type to its shape.
import type * as t from "@babel/types";
import { literalValue } from "../../../read/literals.js";
import { typeArgumentsOf } from "../../../read/nodes.js";
import { Derivations } from "./derivations.js";
import { objectShape } from "./objects.js";
import type { Reading } from "./reading.js";
import { referenceShape } from "./references.js";
import { anyOf, literalShape, SIMPLE, Unsupported, type Shape } from "./shape.js";

const KEYWORDS: Partial<Record<string, Shape>> = {
  TSStringKeyword: SIMPLE.string,
  TSNumberKeyword: SIMPLE.number,
  TSBooleanKeyword: SIMPLE.boolean,
  TSBigIntKeyword: SIMPLE.bigint,
  TSNullKeyword: SIMPLE.null,
  TSUndefinedKeyword: SIMPLE.undefined,
  TSUnknownKeyword: SIMPLE.unknown,
  TSAnyKeyword: SIMPLE.unknown,
};

const OBSTACLES: Partial<Record<string, string>> = {
  TSFunctionType: "a function is no data",
  TSConstructorType: "a function is no data",
  TSSymbolKeyword: "a symbol is no data",
  TSObjectKeyword: "`object` does not say what it holds",
  TSImportType: "a type from another file cannot be seen from this one",
};

function tupleShape({ elementTypes }: t.TSTupleType, reading: Reading): Shape {
  const tuple: Shape = { kind: "tuple", items: [], required: 0 };
  const unlabelled = (node: t.TSType | t.TSNamedTupleMember): t.TSType =>
    node.type === "TSNamedTupleMember" ? node.elementType : node;
  for (const element of elementTypes) {
    const node = unlabelled(element);
    if (tuple.rest) throw new Unsupported("a tuple's rest must come last");
    if (node.type === "TSRestType") {
      const rest = read(unlabelled(node.typeAnnotation), reading);
      if (rest.kind !== "array") throw new Unsupported("a tuple's rest must be written as an array");
      tuple.rest = rest.item;
    } else if (node.type === "TSOptionalType" || ("optional" in element && element.optional)) {
      const type = node.type === "TSOptionalType" ? node.typeAnnotation : node;
      tuple.items.push(anyOf([read(type, reading), SIMPLE.undefined]));
    } else tuple.required = tuple.items.push(read(node, reading));
  }
  return tuple;
}

function read(node: t.TSType, reading: Reading): Shape {
  const all = (types: t.TSType[]): Shape[] => types.map((each) => read(each, reading));
  switch (node.type) {
    case "TSLiteralType":
      return literalShape(literalValue(node.literal));
    case "TSParenthesizedType":
      return read(node.typeAnnotation, reading);
    case "TSUnionType":
      return anyOf(all(node.types));
    case "TSIntersectionType":
      return reading.derivations.intersection(all(node.types));
    case "TSArrayType":
      return { kind: "array", item: read(node.elementType, reading) };
    case "TSTupleType":
      return tupleShape(node, reading);
    case "TSTypeLiteral":
      return objectShape(node.members, reading);
    case "TSTypeReference":
      return referenceShape(node.typeName, typeArgumentsOf(node), reading);
  }
  if (node.type === "TSTypeOperator" && node.operator === "readonly")
    return read(node.typeAnnotation, reading);
  const keyword = KEYWORDS[node.type];
  if (keyword) return keyword;
  throw new Unsupported(OBSTACLES[node.type] ?? "its type cannot be worked out from this file's syntax");
}

/** Runs `work` with a reading at the site. `named` is shared by the fields of a class. */
export function withReading(
  { owner, site, named }: Pick<Reading, "owner" | "site" | "named">,
  work: (reading: Reading) => Shape,
): Shape {
  const derivations = new Derivations();
  try {
    const shape = work({ owner, site, named, derivations, bound: new Map(), depth: 0, read });
    derivations.finish();
    return shape;
  } catch (error) {
    // It may hold shapes that were never completed.
    named.clear();
    throw error;
  }
}
