// Classes as their syntax shows them, since one in a `.d.ts` file has no model.
import type * as t from "@babel/types";
import { hasJson } from "../../derives/json/linking/classes.js";
import { isBoundMethod, isProperty } from "../../read/fields.js";
import type { ClassModel } from "../../read/model.js";
import { namesakesOf, namespaceMember } from "../../read/namesakes.js";
import { codeIn, dottedName, isClass, keyName, memberName, unwrap } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";
import { analysisOf, textOf } from "../analysis.js";
import { traceName, type Found } from "../trace.js";
import { word, type Sight } from "./sight.js";

export interface SeenClass extends Found {
  node: t.Class;
  model: ClassModel | undefined;
}

/** The bases of a class, nearest first. */
export interface Lineage {
  bases: SeenClass[];
  /** What the last one extends, if that is a global. */
  global?: string;
  /** What the last one extends, if that cannot be followed. */
  unseen?: { node: t.Node; in: Found };
}

/** The value that a variable starts with, or else the declaration itself. */
export function valueNode({ declaration: { node } }: Found): t.Node {
  return unwrap(
    node.type === "VariableDeclarator" && node.id.type === "Identifier" ? (node.init ?? node) : node,
  );
}

export function classAt(found: Found | undefined): SeenClass | undefined {
  const node = found?.members.length === 0 ? valueNode(found) : undefined;
  return isClass(node) ? { ...found!, node, model: found!.file.classes.get(node) } : undefined;
}

export function seenClass(model: ClassModel): SeenClass {
  const { file, name, site, statement } = model;
  const scope = statement?.parent ?? site.parent!;
  const declaration = { node: site.node, statement: statement?.node, scope };
  return { file, name, declaration, members: [], typeOnly: [], node: site.node, model };
}

function valueAt(sight: Sight, from: Found, node: t.Node): Found | undefined {
  const name = dottedName(unwrap(node));
  return name && traceName(sight.imported, { file: from.file, site: from.declaration.scope }, name, "value");
}

/** The one class in a mixin, and which of the mixin's arguments it extends. */
function mixinAt(found: Found | undefined): { made: SeenClass; base: number } | undefined {
  const mixin = found && valueNode(found);
  if (!mixin || !("params" in mixin)) return undefined;
  const sites = codeIn({ node: mixin }).filter(({ node }) => isClass(node));
  const model = sites.length === 1 ? found.file.classes.get(sites[0]!.node) : undefined;
  if (!model) return undefined;
  const { superClass } = model.site.node;
  const parameter = superClass && lookup(model.site, keyName(unwrap(superClass)) ?? "", "value")?.node;
  const base = (mixin.params as t.Node[]).indexOf(parameter!);
  return { made: { ...seenClass(model), name: found.name }, base };
}

function lineageFrom(
  sight: Sight,
  written: t.Node | null | undefined,
  from: Found,
  met: Set<t.Node>,
): Lineage {
  const node = written && unwrap(written);
  if (!node || met.has(node)) return { bases: [] };
  met.add(node);
  const above = (base: SeenClass, next: t.Node | null | undefined, at: Found): Lineage => {
    const rest = lineageFrom(sight, next, at, met);
    return { ...rest, bases: [base, ...rest.bases] };
  };
  if (node.type === "Identifier" && !lookup(from.declaration.scope, node.name, "value"))
    return { bases: [], global: node.name };
  const found = valueAt(sight, from, node);
  const base = classAt(found);
  if (base) return above(base, base.node.superClass, base);
  const value = found?.members.length === 0 ? valueNode(found) : undefined;
  if (value?.type === "CallExpression") return lineageFrom(sight, value, found!, met);
  const mixin = node.type === "CallExpression" && mixinAt(valueAt(sight, from, node.callee));
  if (!mixin) return { bases: [], unseen: { node, in: from } };
  return mixin.base < 0
    ? above(mixin.made, mixin.made.node.superClass, mixin.made)
    : above(mixin.made, node.arguments[mixin.base], from);
}

export function lineageOf(sight: Sight, seen: SeenClass): Lineage {
  return lineageFrom(sight, seen.node.superClass, seen, new Set());
}

export function isJson({ model }: SeenClass): boolean {
  return !!model && hasJson(model);
}

/** The fields that `@Json` would write. */
export function fieldNames({ model, node }: SeenClass): string[] {
  if (model) return model.fields.flatMap((each) => (each.isPrivate || each.isHidden ? [] : each.name));
  return node.body.body.flatMap((each) =>
    isProperty(each) && !each.static && !isBoundMethod(each) && !each.key.type.startsWith("Private")
      ? (memberName(each) ?? [])
      : [],
  );
}

export function hasMember(members: t.Node[], name: string, isStatic = false): boolean {
  return members.some(
    (each) => "key" in each && keyName(each.key) === name && !!("static" in each && each.static) === isStatic,
  );
}

/** As in `Money.fromJSON = …`, which any file may do. */
function isAssigned(sight: Sight, { name, file }: Found, member: string): boolean {
  const owner = word(name);
  const pattern = new RegExp(
    `${owner}[^;\\n]{0,40}\\b${member}["'\\]]*\\s*=[^=]|Object\\.(assign|define\\w+)\\(\\s*${owner}[^;]*\\b${member}\\b`,
  );
  return pattern.test(analysisOf(file).source) || sight.sourcesWith(pattern).length > 0;
}

/** Whether the value, be it a class or not, is given a `fromJSON` outside its own declaration. */
export function isGivenReader(sight: Sight, found: Found): boolean {
  return (
    !!namespaceMember(found.name, found.declaration.scope, "fromJSON", "value") ||
    isAssigned(sight, found, "fromJSON")
  );
}

export function hasWrittenReader(sight: Sight, seen: SeenClass): boolean {
  return hasMember(seen.node.body.body, "fromJSON", true) || isGivenReader(sight, seen);
}

export function hasWrittenWriter(sight: Sight, seen: SeenClass): boolean {
  const merged = namesakesOf(seen.name, seen.declaration.scope).flatMap((each) =>
    each.type === "TSInterfaceDeclaration" ? each.body.body : [],
  );
  return hasMember([...seen.node.body.body, ...merged], "toJSON") || isAssigned(sight, seen, "toJSON");
}

/**
 * Whether it may have a `fromJSON` or `toJSON` that its syntax does not show. A `.d.ts` from tsc lacks the members of a
 * sidecar, and another library's decorator may add any.
 */
export function mayHideMembers(sight: Sight, seen: SeenClass): boolean {
  const { isAmbient, usesPlugin } = sight.factsOf(seen.file);
  if (isAmbient || !seen.model) return usesPlugin;
  const ours = seen.model.decorators.map(({ node }) => node);
  return (seen.node.decorators ?? []).some((decorator) => {
    if (ours.includes(decorator)) return false;
    const { expression } = decorator;
    const callee = expression.type === "CallExpression" ? expression.callee : expression;
    const found = valueAt(sight, seen, callee);
    const text = found ? textOf(found.file, found.declaration.node) : "";
    return dottedName(callee)?.at(-1) === "Json" || /\b(fromJSON|toJSON)\b/.test(text);
  });
}
