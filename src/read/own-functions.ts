// Finds the fields that hold a function bound to one instance, such as `this.save = () => this.write()`.
import type * as t from "@babel/types";
import { isCall, returnedValues, runsAtOnce } from "./calls.js";
import { superCall } from "./constructor.js";
import { eagerUses } from "./eager-reads.js";
import { inspectExpression } from "./expressions.js";
import { initializedProperties } from "./fields.js";
import { allFields, ancestry } from "./lineage.js";
import { memoized } from "./memo.js";
import type { ClassModel, Field } from "./model.js";
import { hasCode, isInside, isVariable, memberName, thisProperty, unwrap, type Site } from "./nodes.js";
import { lookup } from "./scope.js";
import { isCollection, isPrimitive } from "./types.js";

/** The key for a function that is passed to `super(…)`, since the base may store it in any property. */
export const ANY_KEY = "*";

/** The class that makes such a function, and the expression. */
export interface Maker {
  owner: ClassModel;
  value: Site;
}

/** What a variable of the class's own code was initialised with. */
function localValue(site: Site, owner: ClassModel): Site | undefined {
  const { node } = site;
  const declaration =
    node.type === "Identifier" && isVariable(site) ? lookup(site, node.name, "value") : undefined;
  if (!declaration || !isInside(declaration.node, owner.site.node)) return undefined;
  const declared = declaration.node;
  const value =
    declared.type === "VariableDeclarator"
      ? declared.init
      : declared.type === "AssignmentPattern"
        ? declared.right
        : declared.type === "FunctionDeclaration" && declared;
  return value ? { node: value, parent: declaration.scope } : undefined;
}

class Finder {
  readonly keys = new Map<string, Maker>();
  readonly #followed = new Set<t.Node>();

  constructor(private readonly lineage: ClassModel[]) {}

  /** Whether code that runs later reaches the instance: as `this`, or through a variable. */
  #reachesInstance(root: Site, owner: ClassModel): boolean {
    const leadsThere = (site: Site): boolean => {
      const value = this.#follow(site, owner);
      return !!value && (unwrap(value.node).type === "ThisExpression" || this.holdsClosure(value, owner));
    };
    return inspectExpression(root.node).usesThis || hasCode(root.node, leadsThere, root.parent);
  }

  #follow(site: Site, owner: ClassModel): Site | undefined {
    const value = localValue(site, owner);
    if (!value || this.#followed.has(site.node)) return undefined;
    this.#followed.add(site.node);
    return value;
  }

  #isBound(key: string | undefined): boolean {
    if (key === undefined) return false;
    const isArrow = ({ instanceMembers }: ClassModel): boolean =>
      !!instanceMembers.get(key)?.some(({ code }) => code?.type === "ArrowFunctionExpression");
    return this.keys.has(key) || this.lineage.some(isArrow);
  }

  #returnsClosure(method: string | undefined): boolean {
    const owner = this.lineage.findLast(({ instanceMembers }) => instanceMembers.has(method!));
    const code = owner?.instanceMembers.get(method!)!.findLast((member) => member.code)?.code;
    if (!code || this.#followed.has(code)) return false;
    this.#followed.add(code);
    const values = returnedValues({ node: code, parent: owner.site });
    const found = values.some((value) => this.holdsClosure(value, owner));
    this.#followed.delete(code);
    return found;
  }

  /** Whether the value may be such a function: one written here, or what a call makes of one. */
  holdsClosure(site: Site, owner: ClassModel): boolean {
    const node = unwrap(site.node);
    const holds = (inner: t.Node): boolean => this.holdsClosure({ node: inner, parent: site }, owner);
    if ("params" in node) return !runsAtOnce(site) && this.#reachesInstance(site, owner);
    if (node.type === "LogicalExpression") return holds(node.left) || holds(node.right);
    if (node.type === "ConditionalExpression") return holds(node.consequent) || holds(node.alternate);
    if (node.type === "AssignmentExpression") return holds(node.right);
    if (node.type === "ObjectExpression")
      return (
        site.parent !== undefined &&
        isCall(site.parent.node) &&
        node.properties.some((each) => holds(each.type === "ObjectProperty" ? each.value : each))
      );
    if (node.type === "CallExpression") {
      const isWrapped = "object" in node.callee && isCall(node.callee.object) && holds(node.callee.object);
      const isGivenOne = node.arguments.some((each) => unwrap(each).type === "ThisExpression" || holds(each));
      return isWrapped || isGivenOne || this.#returnsClosure(thisProperty(node.callee));
    }
    const value = this.#follow({ node, parent: site }, owner);
    return value ? this.holdsClosure(value, owner) : this.#isBound(thisProperty(node));
  }
}

function mayBeFunction(field: Field | undefined): boolean {
  return !field || !(isPrimitive(field.type) || isCollection(field.type));
}

/** For each property that may hold such a function, the last place that puts one there. */
export const ownFunctionKeys = memoized((model: ClassModel): Map<string, Maker> => {
  const lineage = ancestry(model);
  const finder = new Finder(lineage);
  const note = (key: string | undefined, value: Site | undefined, owner: ClassModel): void => {
    if (key !== undefined && value && finder.holdsClosure(value, owner))
      finder.keys.set(key, { owner, value });
  };
  for (const owner of lineage) {
    for (const member of initializedProperties(owner))
      note(memberName(member), { node: member.value, parent: owner.site }, owner);
    for (const { name, initializer, isProperty } of owner.ownConstructor?.parameters ?? []) {
      if (isProperty && initializer)
        note(name, { node: initializer, parent: owner.ownConstructor!.site }, owner);
    }
    const call = owner.ownConstructor && superCall(owner.ownConstructor);
    for (const node of call?.node.arguments ?? []) note(ANY_KEY, { node, parent: call }, owner);
    for (const use of eagerUses(model)) if (use.owner === owner) note(use.key, use.value, owner);
  }
  const fields = new Map(allFields(model).map((field) => [field.key, field]));
  const isMethod = (key: string): boolean =>
    !fields.has(key) && lineage.some(({ instanceMembers }) => instanceMembers.has(key));
  return new Map([...finder.keys].filter(([key]) => !isMethod(key) && mayBeFunction(fields.get(key))));
});

/** A subclass in another file may put one in any field that is declared as a function. */
export function mayHoldOwnFunction(model: ClassModel, field: Field): boolean {
  const keys = ownFunctionKeys(model);
  return field.type.kind === "function" || keys.has(field.key) || (keys.has(ANY_KEY) && mayBeFunction(field));
}
