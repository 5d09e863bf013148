// A field's shape under its options, or the error that says why it has none.
import { ancestry } from "../../read/lineage.js";
import type { Field } from "../../read/model.js";
import { isFunction, keyName, walk } from "../../read/nodes.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import type { JsonFieldOptions, JsonTarget } from "./options.js";
import { shapeOfField } from "./shapes/of-field.js";
import { anyOf, SIMPLE, Unsupported, within, type Shape } from "./shapes/shape.js";

/** A class of this file that is seen to have no way to or from JSON. */
function unreadableClass(target: JsonTarget, shape: Shape): string | undefined {
  if (shape.kind !== "class" || !shape.model) return undefined;
  const { model, name } = shape;
  const lineage = ancestry(model);
  if (lineage[0]!.base?.kind === "foreign" && !target.isOn(model)) return undefined;
  const hasReader = lineage.some(({ staticMembers }) => staticMembers.has("fromJSON"));
  const hasWriter = lineage.some((each) => target.isOn(each) || each.instanceMembers.has("toJSON"));
  if (!target.isOn(model))
    return hasReader && hasWriter ? undefined : `${name} has neither @Json nor its own toJSON and fromJSON`;
  return model.isAbstract && !model.variants && !hasReader ? `${name} is abstract, and no @Enum` : undefined;
}

function annotatedShape(target: JsonTarget, field: Field, named: Map<string, Shape>): Shape | Unsupported {
  try {
    const shape = shapeOfField(field, named);
    const obstacle = [shape, ...within(shape)].map((part) => unreadableClass(target, part)).find(Boolean);
    return obstacle ? new Unsupported(obstacle) : shape;
  } catch (error) {
    if (error instanceof Unsupported) return error;
    throw error;
  }
}

/** What a call makes of `this` may be data too, so where the type has a name, a function must be seen to go in. */
function isOwnFunction({ model }: JsonTarget, field: Field): boolean {
  if (!ownFunctionKeys(model).has(field.key)) return false;
  let isSeen = (field.stated ?? field).type.kind !== "named";
  if (field.initializer) {
    walk({ node: field.initializer, parent: undefined }, ({ node }) => {
      isSeen ||= isFunction(node) || keyName(node) === "bind";
    });
  }
  return isSeen;
}

/** A function that belongs to its instance is no data, and has none. */
export function shapeOf(
  target: JsonTarget,
  field: Field,
  options: JsonFieldOptions,
  named: Map<string, Shape>,
): Shape | undefined {
  const { codec, schema } = options;
  const annotated = codec ? undefined : annotatedShape(target, field, named);
  if (annotated instanceof Unsupported && !schema) {
    if (isOwnFunction(target, field)) return undefined;
    target.report(
      field.node,
      `@Json cannot convert "${field.key}": ${annotated.message}. Give it a type that JSON can hold, a \`codec: { from, to }\` or a \`schema\`, or leave it out with \`skip\`.`,
    );
    return SIMPLE.unknown;
  }
  const inner = annotated instanceof Unsupported ? undefined : annotated;
  const { optional, nullable } = field.stated?.type ?? field.type;
  const present: Shape[] = codec || schema ? [{ kind: "custom", inner, codec, schema }] : [inner!];
  if ((codec || schema) && nullable) present.push(SIMPLE.null);
  return anyOf(optional || field.type.optional ? [...present, SIMPLE.undefined] : present);
}
