import type * as t from "@babel/types";
import { groupBy } from "../maps.js";
import { Problems } from "../problems.js";
import { outlineClass, readBase, readMembers } from "./classes.js";
import { readCompanion } from "./companions.js";
import { isBoundMethod, isProperty, type TakeDecorators } from "./fields.js";
import { decoratorImports, readMention, refuseRequired } from "./imports.js";
import type { ClassModel, FileModel } from "./model.js";
import { isClass, walk, type Site } from "./nodes.js";
import { readVariants } from "./variants.js";

export interface ReadOptions {
  /** The specifiers that export our decorators. */
  sources: ReadonlySet<string>;
  isTypeScript: boolean;
}

function runsNoCode(node: t.Node): boolean {
  if (node.type === "ImportDeclaration" || node.type === "TSInterfaceDeclaration") return true;
  if (node.type === "ExportNamedDeclaration") return !!node.source || node.exportKind === "type";
  return node.type === "TSDeclareFunction" || ("declare" in node && !!node.declare && !isProperty(node));
}

/** Finds every class, and every mention of what the file imports from us. */
function scan(file: FileModel, decoratorNames: readonly string[]): Site<t.Class>[] {
  const imports = decoratorImports(file.root.node, file.sources);
  const locals = new Set(imports.flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)));
  const classes: Site<t.Class>[] = [];
  walk(file.root, (site) => {
    const { node } = site;
    if (node.type === "Identifier") {
      file.names.add(node.name);
      const call = locals.has(node.name) && readMention(file, site as Site<t.Identifier>, decoratorNames);
      if (call) file.companions.set(call.node, readCompanion(file, call));
      return true;
    }
    if (node.type === "ImportDeclaration")
      for (const { local } of node.specifiers) file.names.add(local.name);
    if (node.type === "Decorator") refuseRequired(file, site as Site<t.Decorator>, decoratorNames);
    if (runsNoCode(node)) return false;
    if (isClass(node)) classes.push(site as Site<t.Class>);
    return true;
  });
  return classes;
}

function describePlace({ node }: Site): string {
  if ("static" in node && node.static) return "a static member";
  if ("computed" in node && node.computed) return "a property with a computed key";
  if ("kind" in node && node.kind !== "method") return "an accessor";
  if (isProperty(node) && isBoundMethod(node)) return "a bound method (annotate its type to make it a field)";
  if (node.type.endsWith("Method")) return "a method";
  return node.type === "ObjectProperty"
    ? "a property of an object literal"
    : "a parameter that is not a property";
}

function linkBases(classes: ClassModel[]): void {
  const descendsFrom = (model: ClassModel, ancestor: ClassModel): boolean =>
    model === ancestor || (model.base?.kind === "local" && descendsFrom(model.base.model, ancestor));
  for (const model of classes) {
    const base = readBase(model);
    // A class that extends itself fails when it runs; it must not hang the compiler first.
    model.base = base?.kind === "local" && descendsFrom(base.model, model) ? { kind: "foreign" } : base;
    if (model.base?.kind === "local") model.base.model.subclasses.push(model);
  }
}

/** Syntax to model. It reads the tree and changes nothing. */
export function readFile(
  program: t.Program,
  { sources, isTypeScript }: ReadOptions,
  decoratorNames: readonly string[],
): FileModel {
  const file: FileModel = {
    root: { node: program },
    isTypeScript,
    sources,
    problems: new Problems(),
    names: new Set(),
    decorators: [],
    classes: new Map(),
    companions: new Map(),
  };
  const sites = scan(file, decoratorNames);

  const byTarget = groupBy(file.decorators, ({ target }) => target.node);
  const unclaimed = new Set(file.decorators);
  const take: TakeDecorators = (node, only) =>
    (byTarget.get(node) ?? []).filter((use) => (only ?? use.name) === use.name && unclaimed.delete(use));

  for (const site of sites) file.classes.set(site.node, outlineClass(file, site, take));
  const classes = [...file.classes.values()];
  linkBases(classes);
  const readBaseFirst = (model: ClassModel): void => {
    readMembers(model, take);
    model.subclasses.forEach(readBaseFirst);
  };
  classes.filter(({ base }) => base?.kind !== "local").forEach(readBaseFirst);
  for (const model of classes) {
    if (model.decorators.some(({ name }) => name === "Enum")) model.variants = readVariants(model, take);
  }

  for (const use of unclaimed) {
    file.problems.report(
      use.node,
      `@${use.name} cannot go on ${describePlace(use.target)}. Put it on the class or on one of its fields.`,
    );
  }
  return file;
}
