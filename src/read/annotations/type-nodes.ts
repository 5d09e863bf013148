// TypeScript's type nodes, made by hand: `read/` does not load Babel.
import type * as t from "@babel/types";
import type { Literal } from "../literals.js";

const KEYWORDS = new Map(
  Object.entries({
    any: "TSAnyKeyword",
    bigint: "TSBigIntKeyword",
    boolean: "TSBooleanKeyword",
    never: "TSNeverKeyword",
    null: "TSNullKeyword",
    number: "TSNumberKeyword",
    object: "TSObjectKeyword",
    string: "TSStringKeyword",
    symbol: "TSSymbolKeyword",
    undefined: "TSUndefinedKeyword",
    unknown: "TSUnknownKeyword",
    void: "TSUndefinedKeyword",
  } as const),
);

const identifier = (name: string): t.Identifier => ({ type: "Identifier", name });

const annotation = (type: t.TSType): t.TSTypeAnnotation => ({
  type: "TSTypeAnnotation",
  typeAnnotation: type,
});

/** Stands for syntax that says nothing we can use. */
export const OPAQUE: t.TSType = { type: "TSIntrinsicKeyword" };

export const IMPORTED = { type: "TSImportType" } as t.TSType;

export const FUNCTION = { type: "TSFunctionType", parameters: [] } as t.TSType;

/** A keyword, or a reference to a name that may have dots. */
export function named(name: string, typeArguments: t.TSType[] = []): t.TSType {
  const keyword = KEYWORDS.get(name);
  if (keyword) return { type: keyword };
  const [head, ...members] = name.split(".").map(identifier);
  return {
    type: "TSTypeReference",
    typeName: members.reduce<t.TSEntityName>(
      (left, right) => ({ type: "TSQualifiedName", left, right }),
      head!,
    ),
    typeParameters: { type: "TSTypeParameterInstantiation", params: typeArguments },
  };
}

export function literal(value: Literal): t.TSType {
  const kinds = { string: "StringLiteral", number: "NumericLiteral", boolean: "BooleanLiteral" };
  const type = kinds[typeof value as keyof typeof kinds] ?? "BigIntLiteral";
  return { type: "TSLiteralType", literal: { type, value } as t.StringLiteral };
}

export function unionOf(types: t.TSType[]): t.TSType {
  return types.length === 1 ? types[0]! : { type: "TSUnionType", types };
}

export function intersectionOf(types: t.TSType[]): t.TSType {
  return types.length === 1 ? types[0]! : { type: "TSIntersectionType", types };
}

export function arrayOf(elementType: t.TSType): t.TSType {
  return { type: "TSArrayType", elementType };
}

export function tupleOf(elementTypes: t.TSType[]): t.TSType {
  return { type: "TSTupleType", elementTypes };
}

export function objectOf(members: t.TSTypeElement[]): t.TSType {
  return { type: "TSTypeLiteral", members };
}

export function property(name: string, type: t.TSType, optional: boolean): t.TSTypeElement {
  const key: t.StringLiteral = { type: "StringLiteral", value: name };
  return { type: "TSPropertySignature", key, optional, typeAnnotation: annotation(type) };
}

export function indexSignature(key: t.TSType, value: t.TSType): t.TSTypeElement {
  const parameters = [{ ...identifier("key"), typeAnnotation: annotation(key) }];
  return { type: "TSIndexSignature", parameters, typeAnnotation: annotation(value) };
}

export function alias(name: string, parameters: string[], type: t.TSType): t.TSTypeAliasDeclaration {
  const params = parameters.map((each): t.TSTypeParameter => ({ type: "TSTypeParameter", name: each }));
  return {
    type: "TSTypeAliasDeclaration",
    id: identifier(name),
    typeParameters: { type: "TSTypeParameterDeclaration", params },
    typeAnnotation: type,
  };
}
