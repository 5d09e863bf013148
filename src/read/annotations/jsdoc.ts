// The JSDoc tags that state types.
import type * as t from "@babel/types";
import { docText, readDoc } from "../docs.js";
import { parseJsDocType } from "./jsdoc-type.js";
import * as ts from "./type-nodes.js";

interface Tag {
  name: string;
  type: t.TSType | undefined;
  /** What follows the type. */
  text: string;
}

/** Where the brace that starts `text` is closed. */
function closingBrace(text: string): number {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|[{}]/g)) {
    if (token === "{") depth++;
    if (token === "}" && --depth === 0) return index;
  }
  return text.length;
}

function tagsOf(doc = ""): Tag[] {
  return [...doc.matchAll(/(?<=^|\s)@(\w+)\s*/g)].map(({ 0: head, 1: name, index }) => {
    const rest = doc.slice(index + head.length);
    if (!rest.startsWith("{")) return { name: name!, type: undefined, text: rest };
    const end = closingBrace(rest);
    return { name: name!, type: parseJsDocType(rest.slice(1, end)), text: rest.slice(end + 1).trimStart() };
  });
}

export function jsDocType(node: t.Node): t.TSType | undefined {
  return tagsOf(readDoc(node)).find(({ name }) => name === "type")?.type;
}

export function jsDocResult(node: t.Node): t.TSType | undefined {
  return tagsOf(readDoc(node)).find(({ name }) => /^(type|returns?)$/.test(name))?.type;
}

/** The type in the `@param` of that name. */
export function jsDocParameter(method: t.Node, name: string | undefined): t.TSType | undefined {
  for (const tag of tagsOf(readDoc(method))) {
    const [, bracket, written] = /^(\[?)([\p{ID_Continue}$.]+)/u.exec(tag.text) ?? [];
    if (tag.name !== "param" || !tag.type || written !== name) continue;
    return bracket ? ts.unionOf([tag.type, ts.named("undefined")]) : tag.type;
  }
  return undefined;
}

function templates(tags: Tag[]): string[] {
  return tags
    .filter(({ name }) => name === "template")
    .flatMap(({ text }) => /^\[?([\w$]+(?:\s*,\s*[\w$]+)*)/.exec(text)?.[1]!.split(/\s*,\s*/) ?? []);
}

export function jsDocTypeParameters(node: t.Node): string[] {
  return templates(tagsOf(readDoc(node)));
}

/** `@property` tags as members. `a.b` and `a[].b` are members of `a`. */
function members(properties: Tag[], prefix = ""): t.TSTypeElement[] {
  return properties.flatMap(({ type = ts.named("any"), text }) => {
    const [, bracket, path = ""] = /^(\[?)\s*((?:[\p{ID_Continue}$.-]|\[\])+)/u.exec(text) ?? [];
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
  const tags = tagsOf(docText(comment));
  return tags.flatMap((tag, index) => {
    const name = declaresType(tag) && /^[\p{ID_Continue}$]+/u.exec(tag.text)?.[0];
    if (!name) return [];
    const end = tags.findIndex((each, at) => at > index && declaresType(each));
    const own = tags.slice(index, end < 0 ? undefined : end);
    const properties = own.filter((each) => each.name === "property" || each.name === "prop");
    const type = properties.length > 0 ? ts.objectOf(members(properties)) : (tag.type ?? ts.OPAQUE);
    return ts.alias(name, templates(tags), tag.name === "callback" ? ts.FUNCTION : type);
  });
}
