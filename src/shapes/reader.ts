// From the syntax of a type to its shape.
import type * as t from "@babel/types";
import { literalValue } from "../read/literals.js";
import type { ClassModel } from "../read/model.js";
import { typeArgumentsOf } from "../read/nodes.js";
import { namedConstant, queriedValues } from "./constants.js";
import { intersection } from "./intersection.js";
import { importTypeShape } from "./links.js";
import { mappedShape, objectShape } from "./objects.js";
import { applied, indexed, keyofShape } from "./operators.js";
import { soleMember } from "./queries.js";
import { beyondBasics, placeOf, type Reading, type Surroundings } from "./reading.js";
import { referenceShape } from "./references.js";
import { anyOf, lazy, literalShape, SIMPLE, Unsupported, type Shape } from "./shape.js";
import { templateShape } from "./templates.js";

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
  TSTypeOperator: "a symbol is no data",
  TSVoidKeyword: "`void` is no data",
  TSConditionalType: "only tsc can work out a conditional type",
  TSThisType: "only tsc can work out the type `this`",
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
      if (rest.kind !== "array") beyondBasics(reading);
      tuple.rest = lazy(() => {
        const list = soleMember(rest);
        if (list?.kind !== "array") throw new Unsupported("a tuple's rest must be an array");
        return list.item;
      });
    } else if (node.type === "TSOptionalType" || ("optional" in element && element.optional)) {
      const type = node.type === "TSOptionalType" ? node.typeAnnotation : node;
      tuple.items.push(anyOf([read(type, reading), SIMPLE.undefined]));
    } else tuple.required = tuple.items.push(read(node, reading));
  }
  return tuple;
}

/** The types that are worked out from other types, or from values. */
function computedShape(node: t.TSType, reading: Reading): Shape {
  const part = (type: t.Node): Shape => read(type as t.TSType, reading);
  switch (node.type) {
    case "TSObjectKeyword":
      return SIMPLE.object;
    case "TSNeverKeyword":
      return SIMPLE.never;
    case "TSIndexedAccessType":
      return queriedValues(node, reading) ?? applied([part(node.objectType), part(node.indexType)], indexed);
    case "TSMappedType":
      return mappedShape(node, reading);
    case "TSTypeQuery":
      return namedConstant(node.exprName, reading);
    case "TSImportType":
      return importTypeShape(node, reading);
    // Babel 8 has a node of its own for a template.
    case "TSTemplateLiteralType":
      return templateShape(node.quasis, node.types.map(part));
  }
  if (node.type === "TSLiteralType" && node.literal.type === "TemplateLiteral")
    return templateShape(node.literal.quasis, node.literal.expressions.map(part));
  if (node.type === "TSTypeOperator" && node.operator === "keyof")
    return keyofShape(part(node.typeAnnotation));
  throw new Unsupported(OBSTACLES[node.type] ?? "its type cannot be worked out from this file's syntax");
}

export function read(node: t.TSType, reading: Reading): Shape {
  const all = (types: t.TSType[]): Shape[] => types.map((each) => read(each, reading));
  switch (node.type) {
    case "TSParenthesizedType":
      return read(node.typeAnnotation, reading);
    case "TSUnionType":
      return anyOf(all(node.types));
    case "TSIntersectionType":
      return lazy(() => intersection(all(node.types), "&", reading), placeOf(node, reading));
    case "TSArrayType":
      return { kind: "array", item: read(node.elementType, reading) };
    case "TSTupleType":
      return tupleShape(node, reading);
    case "TSTypeLiteral":
      return objectShape(node.members, reading);
    case "TSTypeReference":
      return referenceShape(node.typeName, typeArgumentsOf(node), reading);
  }
  const literal = node.type === "TSLiteralType" ? literalValue(node.literal) : undefined;
  if (literal !== undefined) return literalShape(literal);
  if (node.type === "TSTypeOperator" && node.operator === "readonly")
    return read(node.typeAnnotation, reading);
  return (
    KEYWORDS[node.type] ??
    lazy(
      () => {
        beyondBasics(reading);
        return computedShape(node, reading);
      },
      placeOf(node, reading),
    )
  );
}

/** Starts to read types where the class stands. */
export function readingAt(owner: ClassModel, around: Partial<Surroundings> = {}): Reading {
  const fresh = { known: new Map(), codecs: new Map(), usedCodecs: new Set<string>() };
  return { ...fresh, ...around, owner, site: owner.site, bound: new Map(), depth: 0, read };
}
