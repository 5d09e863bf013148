// Flow's types, as TypeScript's.
import type * as t from "@babel/types";
import { keyName } from "../nodes.js";
import * as ts from "./type-nodes.js";

const KEYWORDS: Partial<Record<t.Node["type"], string>> = {
  AnyTypeAnnotation: "any",
  BooleanTypeAnnotation: "boolean",
  EmptyTypeAnnotation: "never",
  ExistsTypeAnnotation: "any",
  MixedTypeAnnotation: "unknown",
  NullLiteralTypeAnnotation: "null",
  NumberTypeAnnotation: "number",
  StringTypeAnnotation: "string",
  SymbolTypeAnnotation: "symbol",
  VoidTypeAnnotation: "undefined",
};

const UTILITIES = new Map([
  ["$ReadOnlyArray", "ReadonlyArray"],
  ["$ReadOnlySet", "ReadonlySet"],
  ["$ReadOnlyMap", "ReadonlyMap"],
  ["$ReadOnly", "Readonly"],
  ["$Exact", "Readonly"],
  ["$NonMaybeType", "NonNullable"],
]);

function nameOf(id: t.Identifier | t.QualifiedTypeIdentifier): string {
  return id.type === "Identifier" ? id.name : `${nameOf(id.qualification)}.${id.id.name}`;
}

function reference({ id, typeParameters }: t.GenericTypeAnnotation | t.InterfaceExtends): t.TSType {
  const name = nameOf(id);
  return ts.named(UTILITIES.get(name) ?? name, typeParameters?.params.map(fromFlow));
}

/** A spread is read as an intersection. */
function objectType({ properties, indexers, callProperties }: t.ObjectTypeAnnotation): t.TSType {
  if (callProperties?.length) return ts.FUNCTION;
  const members = (indexers ?? []).map(({ key, value }) => ts.indexSignature(fromFlow(key), fromFlow(value)));
  const spread: t.TSType[] = [];
  for (const each of properties) {
    if (each.type === "ObjectTypeSpreadProperty") spread.push(fromFlow(each.argument));
    else members.push(ts.property(keyName(each.key)!, fromFlow(each.value), !!each.optional));
  }
  return ts.intersectionOf([...spread, ts.objectOf(members)]);
}

function fromFlow(node: t.FlowType): t.TSType {
  const keyword = KEYWORDS[node.type];
  if (keyword) return ts.named(keyword);
  switch (node.type) {
    case "StringLiteralTypeAnnotation":
    case "NumberLiteralTypeAnnotation":
    case "BooleanLiteralTypeAnnotation":
      return ts.literal(node.value);
    case "NullableTypeAnnotation":
      return ts.unionOf([fromFlow(node.typeAnnotation), ts.named("null"), ts.named("undefined")]);
    case "UnionTypeAnnotation":
      return ts.unionOf(node.types.map(fromFlow));
    case "IntersectionTypeAnnotation":
      return ts.intersectionOf(node.types.map(fromFlow));
    case "ArrayTypeAnnotation":
      return ts.arrayOf(fromFlow(node.elementType));
    case "TupleTypeAnnotation":
      return ts.tupleOf(node.types.map(fromFlow));
    case "ObjectTypeAnnotation":
      return objectType(node);
    case "FunctionTypeAnnotation":
      return ts.FUNCTION;
    case "GenericTypeAnnotation":
      return reference(node);
    default:
      return ts.OPAQUE;
  }
}

export function flowAnnotation(node: t.Node): t.TSType | undefined {
  const annotation =
    "returnType" in node ? node.returnType : "typeAnnotation" in node ? node.typeAnnotation : undefined;
  return annotation?.type === "TypeAnnotation" ? fromFlow(annotation.typeAnnotation) : undefined;
}

export function flowTypeParameters(node: t.Node): string[] {
  const list = "typeParameters" in node ? node.typeParameters : undefined;
  return list?.type === "TypeParameterDeclaration"
    ? list.params.map(({ name }: t.TypeParameter) => name)
    : [];
}

/** The alias that a statement declares, if it declares a type. */
export function flowAlias(statement: t.Node): t.TSTypeAliasDeclaration | undefined {
  const node = statement.type === "ExportNamedDeclaration" ? statement.declaration : statement;
  const declare = (id: t.Identifier, type: t.TSType): t.TSTypeAliasDeclaration =>
    ts.alias(id.name, flowTypeParameters(node!), type);
  if (node?.type === "TypeAlias") return declare(node.id, fromFlow(node.right));
  if (node?.type === "OpaqueType") return declare(node.id, fromFlow(node.impltype));
  if (node?.type !== "InterfaceDeclaration") return undefined;
  return declare(node.id, ts.intersectionOf([...(node.extends ?? []).map(reference), objectType(node.body)]));
}
