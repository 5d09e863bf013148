// tsc reads a JavaScript class's type parameters from JSDoc, and a declaration that merges with it must repeat them.
import type * as t from "@babel/types";
import { findDoc, tagsOf, templateOf, type Excerpt, type Tag } from "../../read/docs.js";
import { codeIn, isClass, typeArgumentsOf } from "../../read/nodes.js";
import type { Babel } from "./host.js";

/** What JSDoc allows and a declaration file does not: `Object<K, V>`, a generic without arguments, several lines. */
const LOOSE = /\bObject\s*<|\b(?:Array|Promise|(?:Weak)?(?:Map|Set))\b(?!\s*<)|\n/;

/**
 * Declarations copy a type's text from the comment, so this needs exact positions and no Closure syntax. That is why
 * Babel parses it, and not `read/annotations/`. The padding puts each node at its offset in the file.
 */
function parseType(babel: Babel, written: Excerpt | undefined): t.TSType | undefined {
  if (!written || LOOSE.test(written.text)) return undefined;
  try {
    const cast = babel
      .loadParser()
      .parseExpression("0 as ".padStart(written.start) + written.text, { plugins: ["typescript"] });
    return cast.type === "TSAsExpression" ? cast.typeAnnotation : undefined;
  } catch {
    return undefined;
  }
}

function parametersOf(babel: Babel, tag: Tag, { loc }: t.Node): t.TSTypeParameter[] {
  const { names, fallback } = templateOf(tag);
  return names.map((name, index) => {
    const bounds = index === 0 && {
      constraint: parseType(babel, tag.type),
      default: parseType(babel, fallback),
    };
    return { type: "TSTypeParameter", name, loc, ...bounds };
  });
}

function readClass(babel: Babel, node: t.Class, parent: t.Node): void {
  const tags = tagsOf(parent.type.startsWith("Export") ? findDoc(parent, node) : findDoc(node));
  const params = tags.flatMap((tag) => parametersOf(babel, tag, node));
  if (params.length > 0) node.typeParameters = { type: "TSTypeParameterDeclaration", params };
  const base = parseType(babel, tags.find(({ name }) => name === "extends" || name === "augments")?.type);
  const given = base ? typeArgumentsOf(base) : [];
  if (given.length > 0) node.superTypeParameters = { type: "TSTypeParameterInstantiation", params: given };

  for (const member of node.body.body) {
    if (member.type !== "ClassPrivateProperty") continue;
    const tag = tagsOf(findDoc(member)).find(({ name }) => name === "type");
    member.key.extra = { ...member.key.extra, documentedType: parseType(babel, tag?.type) };
  }
}

/** Gives the classes of a JavaScript file the nodes that TypeScript's syntax would have given them. */
export function adoptJsDocTypes(babel: Babel, program: t.Program): void {
  for (const { node, parent } of codeIn({ node: program }))
    if (isClass(node)) readClass(babel, node, parent!.node);
}
