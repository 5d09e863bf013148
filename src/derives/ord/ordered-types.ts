// Refuses a field whose type is seen to have no order. What one file cannot tell is checked at run time.
import type * as t from "@babel/types";
import { classOf } from "../../read/classes.js";
import { ancestry, descendants, hasForeignBase } from "../../read/lineage.js";
import type { ClassModel, Field } from "../../read/model.js";
import { dottedName, keyName, type Site } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";
import { globalName, readType, type Type } from "../../read/types.js";
import type { Target } from "../target.js";

const UNORDERED_GLOBALS =
  /^(URL|URLSearchParams|RegExp|Promise|Weak(Map|Set|Ref)|(Shared)?ArrayBuffer|DataView|Blob|File|Function|Object|Symbol|\w*Error)$/;

const UNORDERED_KINDS: Partial<Record<Type["kind"], string>> = {
  symbol: "a symbol",
  function: "a function",
  set: "a Set",
  map: "a Map",
  record: "a record",
};

function declaresCompareTo(members: t.TSTypeElement[]): boolean {
  return members.some((member) => "key" in member && keyName(member.key) === "compareTo");
}

function mayBeComparable(target: Target, model: ClassModel): boolean {
  const hasMethod = (each: ClassModel): boolean => target.isOn(each) || each.instanceMembers.has("compareTo");
  return hasForeignBase(model) || [...ancestry(model), ...descendants(model)].some(hasMethod);
}

function unorderedNamed(target: Target, type: Type & { kind: "named" }): string | undefined {
  const name = dottedName(type.name)?.join(".");
  const node = type.declaration?.node;
  if (node?.type === "TSInterfaceDeclaration")
    return node.extends?.length || declaresCompareTo(node.body.body) ? undefined : name;
  const model = classOf(target.model.file, type.declaration);
  if (model) return mayBeComparable(target, model) ? undefined : name;
  return UNORDERED_GLOBALS.test(globalName(type) ?? "") ? name : undefined;
}

/** For the syntax that `Type` has no kind for. `seen` ends an alias that mentions itself. */
function unorderedSyntax(target: Target, node: t.TSType, site: Site, seen: Set<t.Node>): string | undefined {
  if (seen.has(node)) return undefined;
  seen.add(node);
  const within = (part: t.TSType, at = site): string | undefined =>
    unorderedPart(target, readType(part, at), at, seen);
  switch (node.type) {
    case "TSObjectKeyword":
      return "an object";
    case "TSTypeLiteral":
      return declaresCompareTo(node.members) ? undefined : "an object";
    case "TSParenthesizedType":
      return within(node.typeAnnotation);
    case "TSUnionType":
      return node.types.map((member) => within(member)).find(Boolean);
    case "TSTypeReference": {
      const alias = lookup(site, dottedName(node.typeName)?.join(".") ?? "", "type");
      if (alias?.node.type !== "TSTypeAliasDeclaration") return undefined;
      return within(alias.node.typeAnnotation, { node: alias.node, parent: alias.scope });
    }
    default:
      return undefined;
  }
}

/** Names the part of the type that has no order, if there is one. */
function unorderedPart(target: Target, type: Type, site: Site, seen: Set<t.Node>): string | undefined {
  if (type.kind === "named") return unorderedNamed(target, type);
  if (type.kind === "other") return type.node && unorderedSyntax(target, type.node, site, seen);
  if (type.kind !== "array" && type.kind !== "tuple") return UNORDERED_KINDS[type.kind];
  return type.parts.map((part) => unorderedPart(target, part, site, seen)).find(Boolean);
}

export function checkOrdered(target: Target, field: Field): void {
  const { type, site } = field.stated ?? { type: field.type, site: field.owner.site };
  const part = unorderedPart(target, type, site, new Set());
  if (!part) return;
  target.report(
    field.node,
    `@Ord cannot compare "${field.key}", since ${part} has no order. Give the field a key with \`by: (value) => …\`, or leave it out with \`skip\`.`,
  );
}
