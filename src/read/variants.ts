import type * as t from "@babel/types";
import { makesInstance } from "./arguments/instance.js";
import { docOfClass, readDoc } from "./docs.js";
import type { TakeDecorators } from "./fields.js";
import type { ClassModel, Variant } from "./model.js";
import { keyName, unwrap } from "./nodes.js";

function isInstanceOf(model: ClassModel, initializer: t.Node): boolean {
  const node = unwrap(initializer);
  if (node.type === "CallExpression" && node.callee.type === "MemberExpression") {
    const [frozen] = keyName(node.callee.property) === "freeze" ? node.arguments : [];
    return frozen !== undefined && isInstanceOf(model, frozen);
  }
  return makesInstance(node, model);
}

function constantsOf(model: ClassModel, take: TakeDecorators): Variant[] {
  return model.site.node.body.body.flatMap((node) => {
    if (node.type !== "ClassProperty" || !node.static || !node.value || !isInstanceOf(model, node.value))
      return [];
    const name = keyName(node.key, node.computed);
    if (name === undefined || (node.accessibility ?? "public") !== "public") return [];
    return { name, node: node.key, doc: readDoc(node), model: undefined, decorators: take(node) };
  });
}

function subclassesOf(model: ClassModel): Variant[] {
  const scope = model.statement?.parent?.node;
  return model.subclasses.flatMap((subclass) => {
    const { binding, statement, site, decorators } = subclass;
    if (!statement || statement.parent?.node !== scope) return [];
    if (binding === undefined) {
      model.file.problems.report(site.node, `A variant of ${model.name} needs a name. Name this class.`);
      return [];
    }
    subclass.variantOf = model;
    subclass.decorators = decorators.filter(({ name }) => name !== "Variant");
    return {
      name: binding,
      node: site.node.id ?? site.node,
      doc: docOfClass(subclass),
      model: subclass,
      decorators: decorators.filter(({ name }) => name === "Variant"),
    };
  });
}

export function readVariants(model: ClassModel, take: TakeDecorators): Variant[] {
  const constants = constantsOf(model, take);
  const subclasses = subclassesOf(model);
  if (constants[0] && subclasses[0]) {
    model.file.problems.report(
      constants[0].node,
      `${model.name} has both a constant variant (${constants[0].name}) and a subclass variant ` +
        `(${subclasses[0].name}). Make them all constants, or all subclasses.`,
    );
  }
  return subclasses.length > 0 ? subclasses : constants;
}
