import type * as t from "@babel/types";
import { enumMembers, literalValue, type Literal } from "./literals.js";
import { lookup, type Declaration } from "./scope.js";
import {
  annotationOf,
  assertionOf,
  dottedName,
  isFunction,
  isWrapper,
  typeArgumentsOf,
  typeParametersOf,
  type Site,
} from "./nodes.js";

export type Primitive = "string" | "number" | "bigint" | "boolean" | "symbol";

type Shape =
  /** `values` lists the members of a literal union. A template literal type `isPattern`. */
  | { kind: Primitive; values?: Literal[]; isPattern?: true }
  | { kind: "literals"; values: Literal[] }
  /** `parts` are the element type, the key and value types, or the tuple's members. */
  | { kind: "array" | "set" | "map" | "record" | "tuple"; parts: Type[] }
  /** A class, an interface or an import; a global if there is no `declaration`. */
  | { kind: "named"; name: t.Node; arguments: t.TSType[]; declaration: Declaration | undefined }
  /** `other` is a type that says nothing we can use; `any` is none at all. */
  | { kind: "function" | "other" | "any" };

/** What one file can tell about a type, with its aliases followed. */
export type Type = Shape & {
  optional: boolean;
  nullable: boolean;
  /** The syntax of the type. Absent behind an alias, where its names may mean something else than at the field. */
  node?: t.TSType;
};

/** Where a type is read: its scope, and the arguments of the aliases that led there. */
interface Reading {
  site: Site;
  bound?: Map<t.Node, Type>;
  aliases?: t.Node[];
}

const KEYWORDS: Partial<Record<string, Primitive | "any" | "function">> = {
  TSStringKeyword: "string",
  TSNumberKeyword: "number",
  TSBigIntKeyword: "bigint",
  TSBooleanKeyword: "boolean",
  TSSymbolKeyword: "symbol",
  TSAnyKeyword: "any",
  TSUnknownKeyword: "any",
  TSFunctionType: "function",
  TSConstructorType: "function",
};

const COLLECTIONS = new Map<string, "array" | "set" | "map" | "record">([
  ["Array", "array"],
  ["ReadonlyArray", "array"],
  ["Set", "set"],
  ["ReadonlySet", "set"],
  ["Map", "map"],
  ["ReadonlyMap", "map"],
  ["Record", "record"],
]);

const typeOf = (shape: Shape): Type => ({ ...shape, optional: false, nullable: false });

export const ANY: Type = typeOf({ kind: "any" });
const OTHER: Type = typeOf({ kind: "other" });

export function isPrimitive(type: Type): boolean {
  return ["string", "number", "bigint", "boolean", "symbol", "literals"].includes(type.kind);
}

export function isCollection(type: Type): boolean {
  return ["array", "set", "map", "record"].includes(type.kind);
}

/** `Date` for the global `Date`, and nothing for a type that the file declares or imports. */
export function globalName(type: Type): string | undefined {
  return type.kind === "named" && !type.declaration ? dottedName(type.name)?.join(".") : undefined;
}

function literalsType(values: Literal[]): Type {
  const kinds = new Set(values.map((value) => typeof value as Primitive));
  const [kind] = kinds;
  if (kind === "boolean" && kinds.size === 1 && new Set(values).size === 2) return typeOf({ kind });
  return typeOf({ kind: kind !== undefined && kinds.size === 1 ? kind : "literals", values });
}

function unionType(members: t.TSType[], reading: Reading): Type {
  const isAbsence = (node: t.TSType): boolean =>
    node.type === "TSUndefinedKeyword" || node.type === "TSNullKeyword";
  const all = members.map((node) => read(node, reading));
  const present = all.filter((_, index) => !isAbsence(members[index]!));
  const [first = ANY] = present;
  const values = present.map((type) => ("values" in type ? type.values : undefined));
  let merged = OTHER;
  if (present.length === 1) merged = first;
  else if (values.every((list) => list !== undefined)) merged = literalsType(values.flat());
  else if (isPrimitive(first) && present.every(({ kind }) => kind === first.kind)) {
    merged = typeOf({ kind: first.kind as Primitive });
  }
  return {
    ...merged,
    optional: all.some((type) => type.optional),
    nullable: all.some((type) => type.nullable),
  };
}

function referenceType(name: t.Node, typeArguments: t.TSType[], reading: Reading): Type {
  const [head = "", ...members] = dottedName(name) ?? [];
  const declaration = lookup(reading.site, head, "type");
  const node = members.length === 0 ? declaration?.node : undefined;
  const parts = (): Type[] => typeArguments.map((argument) => read(argument, reading));

  if (node?.type === "TSTypeParameter") return reading.bound?.get(node) ?? OTHER;
  if (node?.type === "TSEnumDeclaration") {
    const values = enumMembers(node)?.values();
    return values ? literalsType([...values]) : OTHER;
  }
  if (node?.type === "TSTypeAliasDeclaration") {
    if (reading.aliases?.includes(node)) return OTHER;
    const given = parts();
    const inner = {
      site: { node, parent: declaration!.scope },
      bound: new Map<t.Node, Type>(),
      aliases: [...(reading.aliases ?? []), node],
    };
    typeParametersOf(node).forEach((parameter, index) => {
      inner.bound.set(parameter, given[index] ?? (parameter.default ? read(parameter.default, inner) : ANY));
    });
    return read(node.typeAnnotation, inner);
  }
  if (!declaration && members.length === 0) {
    const kind = COLLECTIONS.get(head);
    if (kind) return typeOf({ kind, parts: parts() });
    if (head === "Readonly" || head === "Partial") {
      const [inner = ANY] = parts();
      return inner.kind === "record" || (head === "Readonly" && "parts" in inner) ? inner : OTHER;
    }
  }
  return typeOf({ kind: "named", name, arguments: typeArguments, declaration });
}

function shapeOf(node: t.TSType, reading: Reading): Type {
  const keyword = KEYWORDS[node.type];
  if (keyword) return typeOf({ kind: keyword });
  switch (node.type) {
    case "TSUndefinedKeyword":
      return { ...OTHER, optional: true };
    case "TSNullKeyword":
      return { ...OTHER, nullable: true };
    case "TSTemplateLiteralType":
      return typeOf({ kind: "string", isPattern: true });
    case "TSLiteralType": {
      const value = literalValue(node.literal);
      return value === undefined ? typeOf({ kind: "string", isPattern: true }) : literalsType([value]);
    }
    case "TSParenthesizedType":
      return read(node.typeAnnotation, reading);
    case "TSTypeOperator":
      return node.operator === "readonly" ? read(node.typeAnnotation, reading) : OTHER;
    case "TSUnionType":
      return unionType(node.types, reading);
    case "TSArrayType":
      return typeOf({ kind: "array", parts: [read(node.elementType, reading)] });
    case "TSTupleType":
      return tupleType(node, reading);
    case "TSTypeLiteral": {
      const [only, ...others] = node.members;
      if (only?.type !== "TSIndexSignature" || others.length > 0) return OTHER;
      const parts = [only.parameters[0]!, only].map((part) => annotationOf(part));
      return typeOf({ kind: "record", parts: parts.map((part) => (part ? read(part, reading) : ANY)) });
    }
    case "TSTypeReference":
      return referenceType(node.typeName, typeArgumentsOf(node), reading);
    default:
      return OTHER;
  }
}

/** `parts` holds the members that every value has, so optional and rest members are left out. */
function tupleType(node: t.TSTupleType, reading: Reading): Type {
  const parts = node.elementTypes.flatMap((member) => {
    if (member.type === "TSNamedTupleMember") return member.optional ? [] : [member.elementType];
    return member.type === "TSOptionalType" || member.type === "TSRestType" ? [] : [member];
  });
  return typeOf({ kind: "tuple", parts: parts.map((part) => read(part, reading)) });
}

function read(node: t.TSType, reading: Reading): Type {
  return { ...shapeOf(node, reading), node: reading.aliases ? undefined : node };
}

export function readType(node: t.TSType, site: Site): Type {
  return read(node, { site });
}

/** The type of a literal, `new` or `as` initializer. */
export function inferType(node: t.Node, site: Site): Type {
  const asserted = assertionOf(node);
  if (asserted === "const") {
    const value = literalValue(node);
    return value === undefined ? OTHER : literalsType([value]);
  }
  if (asserted) return readType(asserted, site);
  if (isWrapper(node)) return inferType(node.expression, site);
  const value = node.type === "TemplateLiteral" ? "" : literalValue(node);
  if (value !== undefined) return typeOf({ kind: typeof value as Primitive });
  if (isFunction(node)) return typeOf({ kind: "function" });
  switch (node.type) {
    case "ArrayExpression": {
      const [first = ANY, ...others] = node.elements.map((item) => (item ? inferType(item, site) : ANY));
      const isUniform = isPrimitive(first) && others.every(({ kind }) => kind === first.kind);
      return typeOf({ kind: "array", parts: [isUniform ? first : ANY] });
    }
    case "ObjectExpression":
      return typeOf(node.properties.length === 0 ? { kind: "record", parts: [] } : { kind: "other" });
    case "RegExpLiteral": {
      const name: t.Identifier = { type: "Identifier", name: "RegExp" };
      return typeOf({ kind: "named", name, arguments: [], declaration: undefined });
    }
    case "NewExpression":
      return dottedName(node.callee) ? referenceType(node.callee, typeArgumentsOf(node), { site }) : ANY;
    default:
      return ANY;
  }
}
