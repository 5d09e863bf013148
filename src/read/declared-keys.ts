import type * as t from "@babel/types";
import { annotationOf, dottedName, keyName, type Site } from "./nodes.js";
import { lookup } from "./scope.js";

function membersOf(
  node: t.TSType | undefined,
  site: Site,
  seen: t.Node[] = [],
): t.TSTypeElement[] | undefined {
  if (node?.type === "TSTypeLiteral") return node.members;
  const name = node?.type === "TSTypeReference" ? dottedName(node.typeName) : undefined;
  const declared = name?.length === 1 ? lookup(site, name[0]!, "type")?.node : undefined;
  if (declared?.type === "TSInterfaceDeclaration")
    return declared.extends?.length ? undefined : declared.body.body;
  const isAlias = declared?.type === "TSTypeAliasDeclaration" && !seen.includes(declared);
  return isAlias ? membersOf(declared.typeAnnotation, site, [...seen, declared]) : undefined;
}

/** For the object at `path` in a type, whether each key is required. Nothing unless the file lists them all. */
export function declaredKeys(
  node: t.TSType | undefined,
  [step, ...rest]: readonly (string | number)[],
  site: Site,
): Map<string, boolean> | undefined {
  const keys = new Map<string, boolean>();
  const members = membersOf(node, site);
  for (const member of members ?? []) {
    const key = "key" in member ? keyName(member.key, member.computed) : undefined;
    if (key === undefined || !("key" in member)) return undefined;
    if (key === step) return declaredKeys(annotationOf(member), rest, site);
    keys.set(key, !member.optional);
  }
  return members && step === undefined ? keys : undefined;
}
