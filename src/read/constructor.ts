import type * as t from "@babel/types";
import { findDoc, parameterOf, tagsOf } from "./docs.js";
import type { ClassModel, Constructor, Parameter } from "./model.js";
import { annotationOf, codeIn, thisProperty, type Site } from "./nodes.js";
import { declaredIn } from "./scope.js";

export function readParameter(node: t.Node): Parameter {
  const declared = node.type === "TSParameterProperty" ? node.parameter : node;
  const initializer = declared.type === "AssignmentPattern" ? declared.right : undefined;
  const isRest = declared.type === "RestElement";
  const target =
    declared.type === "AssignmentPattern" ? declared.left : isRest ? declared.argument : declared;
  return {
    name: target.type === "Identifier" ? target.name : undefined,
    node: target,
    declaration: node,
    annotation: annotationOf(target) ?? annotationOf(declared),
    initializer,
    isOptional: isRest || initializer !== undefined || ("optional" in target && target.optional === true),
    isRest,
    isProperty: node.type === "TSParameterProperty",
  };
}

export function readConstructor(owner: ClassModel): Constructor | undefined {
  const node = owner.site.node.body.body.find(
    (member): member is t.ClassMethod => member.type === "ClassMethod" && member.kind === "constructor",
  );
  return node && { owner, site: { node, parent: owner.site }, parameters: node.params.map(readParameter) };
}

export function readCreator(owner: ClassModel, node: t.ClassMethod): Constructor {
  const parameters = node.params.map(readParameter).filter(({ name }) => name !== "this");
  return { owner, site: { node, parent: owner.site }, parameters };
}

/** The `this.x = …` statements at the top level of a constructor. */
export function topLevelAssignments({
  site,
}: Constructor): { key: string; statement: t.Statement; node: t.AssignmentExpression }[] {
  return site.node.body.body.flatMap((statement) => {
    const found = [];
    const expression = statement.type === "ExpressionStatement" ? statement.expression : undefined;
    for (let node of expression?.type === "SequenceExpression" ? expression.expressions : [expression]) {
      for (; node?.type === "AssignmentExpression" && node.operator === "="; node = node.right) {
        const key = thisProperty(node.left);
        if (key !== undefined) found.push({ key, statement, node });
      }
    }
    return found;
  });
}

export function superCall({ site }: Constructor): Site<t.CallExpression> | undefined {
  return codeIn(site, ({ type }) => type === "ClassBody").find(
    (each): each is Site<t.CallExpression> =>
      each.node.type === "CallExpression" && each.node.callee.type === "Super",
  );
}

/** `constructor(...args) { super(...args); }` takes whatever its base takes. */
export function onlyForwards(constructor: Constructor): boolean {
  const [parameter] = constructor.parameters;
  const [argument, ...others] = parameter?.isRest ? (superCall(constructor)?.node.arguments ?? []) : [];
  if (argument?.type !== "SpreadElement" || others.length > 0) return false;
  return argument.argument.type === "Identifier" && argument.argument.name === parameter?.name;
}

/** Whether the name is one of the constructor's parameters or variables. */
export function declaresLocally({ site }: Constructor, name: string): boolean {
  return [site, { node: site.node.body, parent: site }].some((scope) => declaredIn(scope, name, "value"));
}

/** Whether a call may leave the parameter out. JavaScript says so in a doc comment: `@param {T} [name]`, or `{T=}`. */
export function mayBeLeftOut({ owner, site }: Constructor, { name, isOptional }: Parameter): boolean {
  if (isOptional || owner.file.isTypeScript) return isOptional;
  return tagsOf(findDoc(site.node)).some((tag) => {
    const documented = parameterOf(tag);
    return !!name && documented?.name === name && (documented.isBracketed || !!tag.type?.text.endsWith("="));
  });
}
