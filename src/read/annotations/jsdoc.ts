// The JSDoc tags that state types.
import type * as t from "@babel/types";
import { findDoc, parameterOf, tagsOf, templateOf, type Tag } from "../docs.js";
import { parseJsDocType } from "./jsdoc-type.js";
import * as ts from "./type-nodes.js";

function typeOf(tag: Tag | undefined): t.TSType | undefined {
  return tag?.type && parseJsDocType(tag.type.text);
}

export function jsDocType(node: t.Node): t.TSType | undefined {
  return typeOf(tagsOf(findDoc(node)).find(({ name }) => name === "type"));
}

export function jsDocResult(node: t.Node): t.TSType | undefined {
  return typeOf(tagsOf(findDoc(node)).find(({ name }) => /^(type|returns?)$/.test(name)));
}

/** The type in the `@param` of that name. */
export function jsDocParameter(method: t.Node, name: string | undefined): t.TSType | undefined {
  for (const tag of tagsOf(findDoc(method))) {
    const documented = parameterOf(tag);
    const type = documented && documented.name === name && typeOf(tag);
    if (type) return documented.isBracketed ? ts.unionOf([type, ts.named("undefined")]) : type;
  }
  return undefined;
}

function templates(tags: Tag[]): string[] {
  return tags.flatMap((tag) => templateOf(tag).names);
}

export function jsDocTypeParameters(node: t.Node): string[] {
  return templates(tagsOf(findDoc(node)));
}

/** `@property` tags as members. `a.b` and `a[].b` are members of `a`. */
function members(properties: Tag[], prefix = ""): t.TSTypeElement[] {
  return properties.flatMap((tag) => {
    const type = typeOf(tag) ?? ts.named("any");
    const [, bracket, path = ""] = /^(\[?)\s*((?:[\p{ID_Continue}$.-]|\[\])+)/u.exec(tag.text) ?? [];
    const name = path.slice(prefix.length);
    if (!path.startsWith(prefix) || !/^[^.]+$/.test(name)) return [];
    const [inner, ofItems] = [members(properties, `${path}.`), members(properties, `${path}[].`)];
    if (ofItems.length > 0) return ts.property(name, ts.arrayOf(ts.objectOf(ofItems)), !!bracket);
    return ts.property(name, inner.length > 0 ? ts.objectOf(inner) : type, !!bracket);
  });
}

const declaresType = ({ name }: Tag): boolean => name === "typedef" || name === "callback";

/** The `@typedef`s and `@callback`s of one comment. */
export function jsDocAliases(comment: t.Comment): t.TSTypeAliasDeclaration[] {
  const tags = tagsOf(comment);
  return tags.flatMap((tag, index) => {
    const name = declaresType(tag) && /^[\p{ID_Continue}$]+/u.exec(tag.text)?.[0];
    if (!name) return [];
    const end = tags.findIndex((each, at) => at > index && declaresType(each));
    const own = tags.slice(index, end < 0 ? undefined : end);
    const properties = own.filter((each) => each.name === "property" || each.name === "prop");
    const type = properties.length > 0 ? ts.objectOf(members(properties)) : (typeOf(tag) ?? ts.OPAQUE);
    return ts.alias(name, templates(tags), tag.name === "callback" ? ts.FUNCTION : type);
  });
}
