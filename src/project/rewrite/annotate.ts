// Generated code is JavaScript, and its members are declared elsewhere. This makes it pass tsc: its members are hidden,
// so that the declarations serve, and all that it touches is `any`. The user's code is still checked.
import type * as t from "@babel/types";
import { inspectExpression } from "../../read/expressions.js";
import { forEachChild, isVariable } from "../../read/nodes.js";
import { boundNames } from "../../read/scope.js";
import {
  annotateSignature,
  annotateVariables,
  declaredNames,
  isCallable,
  readIdleVariables,
} from "./bindings.js";
import {
  annotation,
  asAny,
  hiddenKey,
  isDemanding,
  isPlainCall,
  OPTIONAL_GLOBAL,
  replaceChild,
} from "./casts.js";
import { isCompanionCast } from "./companions.js";
import type { Original } from "./original.js";

interface Scope {
  /** The variables that generated code has declared, all as `any`. */
  untyped: ReadonlySet<string>;
  isThisUntyped: boolean;
}

/** What may have a type of its own, whatever its parts are. */
const TYPED =
  /^(?:Identifier|ThisExpression|(?:Object|Array|Class|Function|ArrowFunction|Conditional|Logical|Assignment|Sequence)Expression)$/;

export class Annotator {
  constructor(
    private readonly original: Original,
    private readonly untyped: ReadonlySet<string>,
  ) {}

  /** For a node that the plugin has put among the user's, under `parent`. */
  annotate(node: t.Node, parent: t.Node): void {
    if (this.original.isWritten(node)) return this.#inWritten(node);
    if (node.type === "VariableDeclaration") annotateVariables(node);
    this.#generated(node, { untyped: this.untyped, isThisUntyped: false });
    if (parent.type !== "ClassBody" || node.type !== "ClassMethod" || node.kind === "constructor") return;
    node.key = hiddenKey(node.key, node.computed);
    node.computed = true;
  }

  /** Generated code may hold a class of the user's with generated members, or an option with a companion. */
  #inWritten(node: t.Node): void {
    const isCopy = !this.original.fieldsOf(node);
    forEachChild(node, (child) =>
      isCopy && !isCompanionCast(child) ? this.#inWritten(child) : this.annotate(child, node),
    );
  }

  /**
   * A callback such as `into: (x) => …` got its parameter types from the decorator. Moved out of it, it needs `any`.
   */
  #option(node: t.Node): void {
    if (isCallable(node)) {
      annotateSignature(node, true);
    } else if (/^(?:ObjectExpression|ObjectProperty|ArrayExpression)$/.test(node.type)) {
      forEachChild(node, (child) => this.#option(child));
    }
  }

  #generated(node: t.Node, outer: Scope): void {
    const scope = isCallable(node) ? this.#enter(node, outer) : outer;
    if (node.type === "CatchClause" && node.param) node.param.typeAnnotation = annotation();
    const isPlain = isPlainCall(node);
    forEachChild(node, (child, key) => {
      if (key === "typeAnnotation" || key === "returnType" || (isPlain && key === "callee")) return;
      // The head of `for…of` takes no annotation.
      if (child.type === "VariableDeclaration" && key !== "left") annotateVariables(child);
      const typed = this.#child(child, node, key, scope);
      if (typed !== child) replaceChild(node, key, child, typed);
    });
  }

  #child(node: t.Node, parent: t.Node, key: string, scope: Scope): t.Node {
    const isDemanded = isDemanding(parent, key);
    if (this.original.isWritten(node)) {
      this.#option(node);
      this.#inWritten(node);
      return isDemanded ? asAny(node) : node;
    }
    this.#generated(node, scope);
    // tsc takes an operand before a comma for a mistake, unless it has an effect or a cast.
    if (node.type === "SequenceExpression")
      node.expressions = node.expressions.map((each, at, all) =>
        at === all.length - 1 || /^(?:Call|Assignment)/.test(each.type) ? each : asAny(each),
      );
    if (node.type === "MemberExpression" && node.object.type === "Super")
      return asAny({ ...node, computed: true, property: hiddenKey(node.property, node.computed) });
    const isGlobal = node.type === "Identifier" && !this.original.names.has(node.name);
    if (isGlobal && OPTIONAL_GLOBAL.test(node.name) && isVariable({ node, parent: { node: parent } })) {
      const object = asAny({ type: "Identifier", name: "globalThis" });
      return { type: "MemberExpression", object, property: node, computed: false };
    }
    const isUntyped =
      node.type === "Identifier"
        ? scope.untyped.has(node.name)
        : node.type === "ThisExpression" && scope.isThisUntyped;
    return isDemanded && TYPED.test(node.type) && !isUntyped ? asAny(node) : node;
  }

  #enter(node: t.Function, outer: Scope): Scope {
    const untyped = new Set(outer.untyped);
    for (const parameter of node.params) {
      if (parameter.type === "Identifier") {
        const isUsed = [node.body, ...node.params.filter((each) => each !== parameter)].some((part) =>
          inspectExpression(part).variables.has(parameter.name),
        );
        if (!isUsed) parameter.name = `_${parameter.name}_`;
        // tsc counts the arguments of a call only for a declared function, since every other callee is `any`.
        if (node.type === "FunctionDeclaration") parameter.optional = true;
      }
      for (const name of boundNames(parameter)) untyped.add(name);
    }
    if (node.body.type === "BlockStatement") {
      readIdleVariables(node.body);
      for (const name of declaredNames(node.body)) untyped.add(name);
      const hasResult = !node.async && !("kind" in node && /^(?:set|constructor)$/.test(node.kind));
      if (hasResult) node.returnType = annotation();
    }
    const takesThis = annotateSignature(node);
    return {
      untyped,
      isThisUntyped: node.type === "ArrowFunctionExpression" ? outer.isThisUntyped : takesThis,
    };
  }
}
