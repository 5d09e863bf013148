import type * as t from "@babel/types";
import { stemOf } from "../naming/members.js";
import { javaScriptType } from "./annotations/index.js";
import { topLevelAssignments } from "./constructor.js";
import { readDoc } from "./docs.js";
import { exportedType } from "./imports.js";
import type { ClassModel, Constructor, DecoratorUse, Field, Parameter } from "./model.js";
import { annotationOf, keyName } from "./nodes.js";
import { ANY, inferType, readType } from "./types.js";
import { assignedProperties, isBoundFunction } from "./undeclared-state.js";

export type Property = t.ClassProperty | t.ClassPrivateProperty | t.ClassAccessorProperty;

/** Hands over the decorators of ours that stand on a node, or those of one name. */
export type TakeDecorators = (node: t.Node, only?: string) => DecoratorUse[];

type FieldSource = Pick<Field, "key" | "node" | "origin"> &
  Partial<Field> & {
    isOptional?: boolean;
    /** Where a JSDoc or Flow type may stand. */
    declarations?: t.Node[];
  };

type Assignment = ReturnType<typeof topLevelAssignments>[number];

export function isProperty(node: t.Node): node is Property {
  return ["ClassProperty", "ClassPrivateProperty", "ClassAccessorProperty"].includes(node.type);
}

export function isBoundMethod(node: Property): boolean {
  return !annotationOf(node) && !!node.value && isBoundFunction(node.value);
}

/** The properties of an instance that have an initializer. */
export function initializedProperties({ site }: ClassModel): (Property & { value: t.Expression })[] {
  return site.node.body.body.filter(
    (member): member is Property & { value: t.Expression } =>
      isProperty(member) && !member.static && !!member.value,
  );
}

function statedType({ file, site }: ClassModel, source: FieldSource): Field["stated"] {
  const { annotation, declarations = [] } = source;
  const stated =
    file.isTypeScript || annotation
      ? annotation && { node: annotation, site }
      : javaScriptType(declarations, site);
  return stated && { ...stated, type: readType(stated.node, stated.site) };
}

function createField(owner: ClassModel, source: FieldSource): Field {
  const { key, annotation, initializer, decorators = [] } = source;
  const name = source.isPrivate ? key.slice(1) : key;
  const stated = statedType(owner, source);
  const isOptional = source.isOptional || stated?.type.optional;
  const type = annotation ? stated!.type : initializer ? inferType(initializer, owner.site) : ANY;
  const isPhantom = type.kind === "named" && exportedType(owner.file, owner.site, type.name) === "Phantom";
  return {
    key,
    name,
    stem: stemOf(name),
    owner,
    annotation,
    initializer,
    node: source.node,
    computedKey: source.computedKey,
    origin: source.origin,
    isPrivate: source.isPrivate ?? false,
    accessibility: source.accessibility ?? "public",
    isReadonly: source.isReadonly ?? false,
    isAccessor: source.isAccessor ?? false,
    isAmbient: source.isAmbient ?? false,
    doc: source.doc,
    decorators,
    type: isOptional || isPhantom ? { ...type, optional: true } : type,
    stated,
    isHidden: source.isHidden || isPhantom || decorators.some((use) => use.name === "Skip"),
  };
}

/** Stands for a parameter, or for the part of it that `keys` lead to. */
export function forwardedField(
  owner: ClassModel,
  { node, annotation, initializer, isOptional }: Parameter,
  key: string,
  keys: readonly (string | number)[],
): Field {
  const source = { key, node, origin: "forwarded" } as const;
  if (keys.length > 0) return { ...createField(owner, source), partOf: annotation && { annotation, keys } };
  return createField(owner, { ...source, annotation, initializer, isOptional: isOptional && !initializer });
}

/** The parameter that a field of this name takes its value from. */
export function parameterFor(name: string, parameters: Parameter[]): Parameter | undefined {
  return (
    parameters.find((parameter) => parameter.name === name) ??
    parameters.find(
      (each) => !each.isProperty && each.name !== undefined && stemOf(each.name) === stemOf(name),
    )
  );
}

/** What a field holds if the caller gives nothing, going by the constructor alone. */
function constructorDefault(
  constructor: Constructor | undefined,
  name: string,
  assigned?: t.Expression,
): t.Expression | undefined {
  const parameter = constructor && parameterFor(name, constructor.parameters);
  if (!parameter) return assigned;
  const hasFallback = assigned?.type === "LogicalExpression" && assigned.operator !== "&&";
  return parameter.initializer ?? (hasFallback ? assigned.right : undefined);
}

function propertyField(
  owner: ClassModel,
  node: Property,
  take: TakeDecorators,
  assignments: Assignment[],
): Field {
  const isComputed = "computed" in node && node.computed;
  const isPrivate = node.key.type === "PrivateName";
  const knownKey = keyName(node.key, isComputed);
  const key = knownKey ?? `computed@${node.loc?.start.line}:${node.loc?.start.column}`;
  const assigned = assignments.filter((each) => each.key === key);
  return createField(owner, {
    key,
    declarations: [node, ...assigned.map(({ statement }) => statement)],
    node: node.key,
    computedKey: knownKey === undefined ? (node.key as t.Expression) : undefined,
    origin: "property",
    annotation: annotationOf(node),
    initializer:
      node.value ??
      constructorDefault(owner.ownConstructor, isPrivate ? key.slice(1) : key, assigned.at(-1)?.node.right),
    isOptional: !!node.optional,
    isPrivate,
    accessibility: ("accessibility" in node && node.accessibility) || undefined,
    isReadonly: !!node.readonly,
    isAmbient: "declare" in node && !!node.declare,
    isAccessor: node.type === "ClassAccessorProperty",
    isHidden: isComputed,
    doc: readDoc(node),
    decorators: isComputed ? [] : take(node),
  });
}

function parameterFields({ owner, site, parameters }: Constructor, take: TakeDecorators): Field[] {
  return site.node.params.flatMap((node, index) => {
    if (node.type !== "TSParameterProperty") return [];
    const { name, annotation, initializer, isOptional, node: target } = parameters[index]!;
    return createField(owner, {
      key: name!,
      node: target,
      origin: "parameter",
      annotation,
      initializer,
      isOptional: isOptional && !initializer,
      accessibility: node.accessibility ?? undefined,
      isReadonly: !!node.readonly,
      doc: readDoc(node),
      decorators: [...take(node), ...take(node.parameter)],
    });
  });
}

/** In JavaScript nothing has to be declared: fields are what the constructor assigns. */
function assignedFields(constructor: Constructor, known: Set<string>): Field[] {
  return topLevelAssignments(constructor).flatMap(({ key, statement, node }) => {
    if (known.has(key)) return [];
    known.add(key);
    if (isBoundFunction(node.right)) return [];
    const initializer = constructorDefault(constructor, key, node.right);
    return createField(constructor.owner, {
      key,
      node: node.left,
      origin: "assignment",
      initializer,
      declarations: [statement],
      doc: readDoc(statement),
    });
  });
}

/** TypeScript declares every name, so only a computed key can be undeclared there. */
function undeclaredState(owner: ClassModel, known: Set<string>): Field[] {
  return assignedProperties(owner)
    .filter(({ key, computedKey }) => !known.has(key) && (computedKey || !owner.file.isTypeScript))
    .map((each) => createField(owner, { ...each, origin: "assignment", isOptional: true, isHidden: true }));
}

function inheritedKeys({ base }: ClassModel): string[] {
  if (base?.kind !== "local") return [];
  return [
    ...inheritedKeys(base.model),
    ...base.model.instanceMembers.keys(),
    ...base.model.fields.map(({ key }) => key),
  ];
}

export function readFields(owner: ClassModel, take: TakeDecorators): Field[] {
  const { ownConstructor, file, site } = owner;
  const assignments = ownConstructor && !file.isTypeScript ? topLevelAssignments(ownConstructor) : [];
  // `this.__proto__ = …` is an old way to fix a subclass of `Error`, and declares nothing.
  const known = new Set(
    file.isTypeScript ? [] : ["__proto__", ...owner.instanceMembers.keys(), ...inheritedKeys(owner)],
  );

  const fields = site.node.body.body.flatMap((member) => {
    if (member === ownConstructor?.site.node) {
      return [
        ...parameterFields(ownConstructor, take),
        ...(file.isTypeScript ? [] : assignedFields(ownConstructor, known)),
      ];
    }
    return isProperty(member) && !member.static && !isBoundMethod(member)
      ? propertyField(owner, member, take, assignments)
      : [];
  });
  const state = undeclaredState(owner, known);
  // A computed key may turn out to name a field, whose new value must then be assigned last.
  return [
    ...state.filter((each) => each.computedKey),
    ...fields,
    ...state.filter((each) => !each.computedKey),
  ];
}
