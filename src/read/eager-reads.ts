import type * as t from "@babel/types";
import { isCall, isInvoked, localFunction, outsideWrappers, runsAtOnce } from "./calls.js";
import { readParameter } from "./constructor.js";
import { initializedProperties, type Property } from "./fields.js";
import { isFilling } from "./in-place.js";
import { ancestry } from "./lineage.js";
import { memoized } from "./memo.js";
import type { ClassModel, WrittenMember } from "./model.js";
import { dottedName, isFunction, isVariable, keyName, liesIn, walk, type Site } from "./nodes.js";
import { lookup } from "./scope.js";

/** A use of the instance while it is being constructed. */
export interface EagerUse {
  /** To `fill` is to change a property's own value. In an `escape`, code from elsewhere is given the instance. */
  kind: "read" | "write" | "fill" | "call" | "read-all" | "freeze" | "escape";
  /** The property, for the first four kinds. */
  key?: string;
  /** What a write assigns. */
  value?: Site;
  /** How far a fill reaches: 1 for `this.items.push(x)`, 2 for `this.options.tags.push(x)`. */
  depth?: number;
  node: t.Node;
  /** The class whose construction it is part of, and the initializer if it is in one. */
  owner: ClassModel;
  initializerOf?: Property;
}

type Origin = Pick<EagerUse, "owner" | "initializerOf">;

const READS_EVERYTHING = new Set([
  "JSON.stringify",
  "Object.assign",
  "Object.entries",
  "Object.keys",
  "Object.values",
  "String",
  "structuredClone",
]);

function readsEverything(use: t.Node): boolean {
  if (use.type === "BinaryExpression") return use.operator === "+";
  return use.type === "SpreadElement" || use.type === "TemplateLiteral" || use.type === "ForInStatement";
}

/** A key that comes from outside the class is taken for a symbol, which names no field. */
function mayNameField(key: t.Node, site: Site): boolean {
  const [head] = dottedName(key) ?? [];
  const scope = head === undefined ? undefined : lookup(site, head, "value")?.scope;
  return head === undefined || (scope !== undefined && scope.node.type !== "Program");
}

function accessesAfter(site: Site): number {
  const { node, parent } = outsideWrappers(site);
  return parent && "object" in parent.node && parent.node.object === node ? 1 + accessesAfter(parent) : 0;
}

/** Follows the instance through one initializer or constructor, and into the same-file code that it calls. */
class Tracer {
  readonly #entered = new Set<t.Node>();

  constructor(
    private readonly lineage: ClassModel[],
    private readonly origin: Origin,
    private readonly uses: EagerUse[],
  ) {}

  /** `names` are what the instance is called in this code: `this`, aliases and parameters. */
  trace(root: Site, names: Set<string>): void {
    if (this.#entered.has(root.node)) return;
    this.#entered.add(root.node);
    walk(root, (site) => {
      const { node } = site;
      if (node.type === "ClassBody") return false;
      if ("params" in node && site !== root)
        return node.type === "ArrowFunctionExpression" && runsAtOnce(site);
      if (node.type === "Identifier" && runsAtOnce(site)) this.#followClosure(site, node, names);
      const name = node.type === "ThisExpression" || node.type === "Super" ? "this" : keyName(node);
      const isInstance =
        node.type === "Identifier" ? isVariable(site) : name === "this" && node.type !== "StringLiteral";
      if (isInstance && names.has(name!)) this.#instanceUsed(outsideWrappers(site), names);
      return true;
    });
  }

  #add(kind: EagerUse["kind"], node: t.Node, key?: string, value?: Site): void {
    this.uses.push({ kind, key, value, node, ...this.origin });
  }

  /** A local arrow function that is called sees the same instance. */
  #followClosure(site: Site, callee: t.Node, names: Set<string>): void {
    const closure = localFunction(site, callee);
    if (closure?.node.type !== "ArrowFunctionExpression") return;
    if (liesIn(closure.parent, (node) => this.#entered.has(node))) this.trace(closure, names);
  }

  #instanceUsed(site: Site, names: Set<string>): void {
    const parent = site.parent?.node;
    if (parent?.type === "MemberExpression" || parent?.type === "OptionalMemberExpression") {
      if (parent.object === site.node) this.#memberUsed(site.parent!, parent, site.node.type === "Super");
    } else if (parent?.type === "VariableDeclarator" && parent.init === site.node) {
      this.#storedIn(parent.id, names);
    } else if (parent?.type === "AssignmentExpression" && parent.right === site.node) {
      this.#storedIn(parent.left, names);
    } else if (parent && readsEverything(parent)) {
      this.#add("read-all", site.node);
    } else if (isCall(parent) && parent.callee !== site.node) {
      this.#passed(site, parent);
    }
  }

  #storedIn(target: t.Node, names: Set<string>): void {
    if (target.type === "Identifier") names.add(target.name);
    else this.#destructured(target);
  }

  #destructured(pattern: t.Node): void {
    for (const part of pattern.type === "ObjectPattern" ? pattern.properties : []) {
      const key = part.type === "ObjectProperty" ? keyName(part.key, part.computed) : undefined;
      this.#add(key === undefined ? "read-all" : "read", part, key);
    }
  }

  #memberUsed(site: Site, member: t.MemberExpression | t.OptionalMemberExpression, viaSuper: boolean): void {
    const key = keyName(member.property, member.computed);
    const { node, parent } = outsideWrappers(site);
    const use = parent?.node;
    const isTarget = use?.type === "AssignmentExpression" && use.left === node;
    if (key === undefined) {
      if (mayNameField(member.property, site)) this.#add(isTarget ? "write" : "read-all", member);
      return;
    }
    const isCalled = isInvoked(site);
    const runs = ({ kind }: WrittenMember): boolean =>
      kind === "get" ? !isTarget : kind === "set" ? isTarget : isCalled;

    const owners = this.lineage.filter(({ instanceMembers }) => instanceMembers.has(key));
    for (const owner of viaSuper ? owners : owners.slice(-1)) {
      for (const { code } of owner.instanceMembers.get(key)!.filter(runs)) {
        if (code) this.trace({ node: code, parent: owner.site }, new Set(["this"]));
      }
    }
    if (isTarget) this.#add("write", member, key, { node: use.right, parent });
    else if (use?.type === "UpdateExpression") this.#add("write", member, key);
    if (isTarget && use.operator === "=") return;
    if (isCalled) this.#add(owners.length === 0 ? "call" : "read", member, key);
    else if (!isFilling(site, key)) this.#add("read", member, key);
    else this.uses.push({ kind: "fill", key, depth: accessesAfter(site), node: member, ...this.origin });
  }

  #passed(site: Site, call: t.CallExpression | t.NewExpression): void {
    const callee = dottedName(call.callee)?.join(".") ?? "";
    const position = call.arguments.indexOf(site.node as t.Expression);
    const local = localFunction(site, call.callee);
    const parameter = local?.node.params[position];
    const isBinding = keyName("property" in call.callee ? call.callee.property : call.callee) === "bind";
    const isKept = !!this.origin.initializerOf && call.type !== "NewExpression";
    if (local && parameter) {
      const { name, node } = readParameter(parameter);
      if (name === undefined) this.#destructured(node);
      else this.trace(local, new Set([name]));
    } else if (callee === "Object.freeze") {
      this.#add("freeze", call);
    } else if (callee === "Object.assign" && position === 0) {
      this.#add("write", call);
    } else if (READS_EVERYTHING.has(callee) || (isKept && !isBinding)) {
      // An initializer keeps the result of code we cannot see, which may depend on any field.
      this.#add("read-all", site.node);
    } else if (!isBinding) {
      this.#add("escape", call);
    }
  }
}

function traceClass(model: ClassModel): EagerUse[] {
  const lineage = ancestry(model);
  const uses: EagerUse[] = [];
  const trace = (site: Site, origin: Origin): void =>
    new Tracer(lineage, origin, uses).trace(site, new Set(["this"]));
  for (const owner of lineage) {
    for (const member of initializedProperties(owner).filter(({ value }) => !isFunction(value))) {
      trace({ node: member.value, parent: owner.site }, { owner, initializerOf: member });
    }
    if (owner.ownConstructor) trace(owner.ownConstructor.site, { owner });
  }
  return uses;
}

/** Everything that `new Model()` does with the instance, as far as this file shows. */
export const eagerUses = memoized(traceClass);
