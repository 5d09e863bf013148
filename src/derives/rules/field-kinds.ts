import type * as t from "@babel/types";
import type { Field } from "../../read/model.js";
import { isClass, typeParametersOf, type Site } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";
import { globalName, readType, type Type } from "../../read/types.js";
import { joinKinds, type Kind, type Kinds } from "./kinds.js";

const OTHER: Kinds = [{ kind: "other" }];

/** Any other global may be an alias of a primitive, as `Uppercase<string>` is. */
const OBJECTS = /^(ArrayBuffer|Blob|Buffer|Date|Error|File|Promise|RegExp|URL|URLSearchParams|\w+\dArray)$/;

function namedKinds(type: Type & { kind: "named" }): Kinds {
  const node = type.name.type === "Identifier" ? type.declaration?.node : undefined;
  // What extends something may extend `Array`.
  if (isClass(node)) return node.superClass ? undefined : OTHER;
  if (node?.type === "TSInterfaceDeclaration") return node.extends?.length ? undefined : OTHER;
  return OBJECTS.test(globalName(type) ?? "") ? OTHER : undefined;
}

/** For what `Type` sums up as `other`: a mixed union, an object type, an alias of either. */
function syntaxKinds(node: t.TSType | undefined, site: Site, aliases: t.Node[]): Kinds {
  const kindsAt = (inner: t.TSType): Kinds => kindsOf(readType(inner, site), site, aliases);
  switch (node?.type) {
    case "TSNullKeyword":
    case "TSUndefinedKeyword":
      return [];
    case "TSTypeLiteral":
      return node.members.length > 0 ? OTHER : undefined;
    case "TSParenthesizedType":
      return kindsAt(node.typeAnnotation);
    case "TSUnionType":
      return joinKinds(node.types.map(kindsAt));
    case "TSIntersectionType":
      // A branded primitive is that primitive.
      return node.types.map(kindsAt).find((kinds) => kinds?.some(({ kind }) => kind !== "other"));
    case "TSTypeReference": {
      const found =
        node.typeName.type === "Identifier" ? lookup(site, node.typeName.name, "type") : undefined;
      const alias = found?.node;
      if (alias?.type !== "TSTypeAliasDeclaration" || aliases.includes(alias)) return undefined;
      if (typeParametersOf(alias).length > 0) return undefined;
      const inner = { node: alias, parent: found!.scope };
      return kindsOf(readType(alias.typeAnnotation, inner), inner, [...aliases, alias]);
    }
    default:
      return undefined;
  }
}

function kindsOf(type: Type, site: Site, aliases: t.Node[] = []): Kinds {
  switch (type.kind) {
    case "string":
    case "number":
    case "bigint":
      return [{ kind: type.kind }];
    case "literals":
      return type.values.map(
        (value) => ({ kind: typeof value === "boolean" ? "other" : typeof value }) as Kind,
      );
    case "array":
    case "set":
      return [{ kind: type.kind, items: () => type.parts[0] && kindsOf(type.parts[0], site) }];
    case "tuple": {
      const isWhole =
        type.node?.type === "TSTupleType" && type.node.elementTypes.length === type.parts.length;
      const items = (): Kinds => joinKinds(type.parts.map((part) => kindsOf(part, site)));
      return [{ kind: "array", items: isWhole ? items : () => undefined }];
    }
    case "named":
      return namedKinds(type);
    case "other":
      return syntaxKinds(type.node, site, aliases);
    case "any":
      return undefined;
    default:
      return OTHER;
  }
}

/** By its annotation, JSDoc and Flow included, or else by its initializer. */
export function fieldKinds({ stated, type, owner }: Field): Kinds {
  return kindsOf(stated?.type ?? type, stated?.site ?? owner.site);
}
