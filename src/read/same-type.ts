import type * as t from "@babel/types";
import { literalValue } from "./literals.js";
import type { Field } from "./model.js";
import { lookup } from "./scope.js";
import {
  dottedName,
  forEachChild,
  typeArgumentsOf,
  typeParameterName,
  typeParametersOf,
  type Site,
} from "./nodes.js";
import type { Type } from "./types.js";

const DETAILS = ["name", "operator", "optional", "readonly", "computed"];

/** A text that is equal for two annotations that are the same once aliases are followed. */
function spell(node: t.Node, site: Site, bound: Map<string, string>, aliases: t.Node[]): string {
  const inner = (child: t.Node): string => spell(child, site, bound, aliases);
  const literal = literalValue(node);
  if (literal !== undefined) return `${typeof literal} ${JSON.stringify(String(literal))}`;
  if (node.type === "TSParenthesizedType") return inner(node.typeAnnotation);
  if (node.type === "TSArrayType") return `Array<${inner(node.elementType)}>`;
  if (node.type === "TSUnionType") return node.types.map(inner).sort().join("|");
  if (node.type.endsWith("Keyword")) return node.type.slice(2, -"Keyword".length).toLowerCase();
  if (node.type === "TSTypeReference") {
    const name = dottedName(node.typeName)?.join(".") ?? "";
    const given = typeArgumentsOf(node).map(inner);
    const declaration = lookup(site, name, "type");
    const alias = declaration?.node;
    if (bound.has(name) || alias?.type !== "TSTypeAliasDeclaration" || aliases.includes(alias)) {
      return bound.get(name) ?? `${name}<${given.join()}>`;
    }
    const parameters = typeParametersOf(alias).map(
      (each, index) => [typeParameterName(each), given[index] ?? ""] as const,
    );
    return spell(alias.typeAnnotation, declaration!.scope, new Map(parameters), [...aliases, alias]);
  }
  const parts = DETAILS.map((key) => (node as unknown as Record<string, unknown>)[key]).filter(Boolean);
  forEachChild(node, (child) => parts.push(inner(child)));
  return `${node.type}(${parts.join()})`;
}

function spellInferred(type: Type, site: Site): string | undefined {
  const written = (node: t.Node): string => spell(node, site, new Map(), []);
  if (type.node) return written(type.node);
  if (type.kind === "named")
    return `${dottedName(type.name)?.join(".")}<${type.arguments.map(written).join()}>`;
  if (!("parts" in type)) return type.kind === "any" || type.kind === "other" ? undefined : type.kind;
  const name = type.kind[0]!.toUpperCase() + type.kind.slice(1);
  return `${name}<${type.parts.map((part) => spellInferred(part, site)).join()}>`;
}

/** Whether all the fields have one type. Fields whose type is unknown share it with none. */
export function shareOneType(fields: Field[]): boolean {
  const spellings = fields.map(({ type, owner }) => {
    const spelling = spellInferred(type, owner.site);
    return (
      spelling &&
      [...new Set([...spelling.split("|"), type.optional ? "undefined" : ""])]
        .filter(Boolean)
        .sort()
        .join("|")
    );
  });
  return spellings.every((spelling) => spelling !== undefined && spelling === spellings[0]);
}
