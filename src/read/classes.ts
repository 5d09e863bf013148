import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { readConstructor, readCreator } from "./constructor.js";
import { isBoundMethod, isProperty, readFields, type TakeDecorators } from "./fields.js";
import type { Base, ClassModel, FileModel, WrittenMember } from "./model.js";
import { lookup, type Declaration } from "./scope.js";
import { isClass, isFunction, keyName, memberName, unwrap, type Site } from "./nodes.js";

const STATEMENT_LISTS = new Set(["Program", "BlockStatement", "StaticBlock", "TSModuleBlock", "SwitchCase"]);

/** The variable that holds a class, and the statement that declares it. */
function bindingOf(site: Site<t.Class>): Pick<ClassModel, "binding" | "statement"> {
  const holder = site.parent!.node;
  const variable =
    holder.type === "VariableDeclarator" && holder.id.type === "Identifier" ? holder.id : undefined;
  const declaration = site.node.type === "ClassDeclaration" ? site : variable && site.parent!.parent;
  const statement = declaration?.parent?.node.type.startsWith("Export") ? declaration.parent : declaration;
  if (!statement || !STATEMENT_LISTS.has(statement.parent!.node.type))
    return { binding: undefined, statement: undefined };
  return { binding: (variable ?? site.node.id)?.name, statement };
}

/** The name that JavaScript gives an anonymous class. */
function inferredName(holder: t.Node): string {
  if (holder.type === "ExportDefaultDeclaration") return "default";
  const target = holder.type === "AssignmentExpression" ? holder.left : holder;
  const { id, key, property } = target as { id?: t.Node; key?: t.Node; property?: t.Node };
  return keyName(id ?? key ?? property ?? target) ?? "Anonymous";
}

export function classOf(file: FileModel, declaration: Declaration | undefined): ClassModel | undefined {
  const node = declaration?.node;
  const value = node?.type === "VariableDeclarator" ? node.init : node;
  return isClass(value) ? file.classes.get(value) : undefined;
}

export function readBase({ file, site }: ClassModel): Base | undefined {
  const base = site.node.superClass && unwrap(site.node.superClass);
  if (!base) return undefined;
  if (base.type !== "Identifier") return { kind: "foreign" };
  const declaration = lookup(site.parent, base.name, "value");
  if (!declaration) return { kind: "global", name: base.name };
  const model = classOf(file, declaration);
  return model ? { kind: "local", model } : { kind: "foreign" };
}

function writtenMember(node: t.ClassBody["body"][number]): WrittenMember | undefined {
  if (isProperty(node)) {
    const code = isFunction(node.value) ? node.value : undefined;
    const isMethod = isBoundMethod(node);
    return { kind: isMethod ? "method" : "property", node: node.key, code, isOwnProperty: isMethod };
  }
  if (!("kind" in node) || !node.kind || node.kind === "constructor") return undefined;
  return { kind: node.kind, node: node.key, code: node.type === "TSDeclareMethod" ? undefined : node };
}

/** What a class says about itself; the rest needs its base. */
export function outlineClass(file: FileModel, site: Site<t.Class>, take: TakeDecorators): ClassModel {
  const { node } = site;
  const decorators = take(node);
  const model: ClassModel = {
    file,
    site,
    name: node.id?.name ?? inferredName(site.parent!.node),
    ...bindingOf(site),
    isAbstract: "abstract" in node && !!node.abstract,
    hasForeignDecorator: (node.decorators?.length ?? 0) > decorators.length,
    base: undefined,
    subclasses: [],
    ownConstructor: undefined,
    fields: [],
    instanceMembers: new Map(),
    staticMembers: new Map(),
    decorators,
    steps: [],
    checks: [],
    getters: [],
  };
  model.ownConstructor = readConstructor(model);
  return model;
}

/** A class with no members, to own what is read at a place where there is no class. */
export function standInClass(file: FileModel, name: string, parent: Site): ClassModel {
  const { start, end, loc } = parent.node;
  const node: t.Class = { type: "ClassExpression", body: { type: "ClassBody", body: [] }, start, end, loc };
  return { ...outlineClass(file, { node, parent }, () => []), name };
}

export function readMembers(model: ClassModel, take: TakeDecorators): void {
  for (const node of model.site.node.body.body) {
    if (!("key" in node)) continue;
    const member = writtenMember(node);
    const key = memberName(node) ?? wellKnownSymbol(node.key);
    if (member && node.type.endsWith("Method")) {
      model.checks.push(...take(node, "Check"));
      if (member.kind === "get" && !node.static) model.getters.push(...take(node, "Json"));
      const isStep =
        node.type === "ClassMethod" && node.static && node.kind === "method" && key !== undefined;
      model.steps.push(...(isStep ? take(node) : take(node, "Creator")));
    }
    if (!member || key === undefined) continue;
    const members = node.static ? model.staticMembers : model.instanceMembers;
    cached(members, key, () => []).push(member);
  }
  const creator = model.steps.find(({ name }) => name === "Creator");
  if (creator) model.creator = readCreator(model, creator.target.node as t.ClassMethod);
  model.fields = readFields(model, take);
  const onData = [model, ...model.fields].flatMap(({ decorators }) => decorators);
  model.checks.push(...onData.filter(({ name }) => name === "Check"));
}

function wellKnownSymbol(key: t.Node): string | undefined {
  const isSymbol = key.type === "MemberExpression" && keyName(key.object) === "Symbol";
  return isSymbol ? `Symbol.${keyName(key.property)}` : undefined;
}
