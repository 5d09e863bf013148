// The shape of a field: from its annotation, else from the parameter that fills it, else from its initializer.
import type * as t from "@babel/types";
import { parameterType } from "../../read/annotations/index.js";
import { classOf } from "../../read/classes.js";
import { literalValue } from "../../read/literals.js";
import type { Field } from "../../read/model.js";
import { assertionOf, dottedName, isFunction, isWrapper, typeArgumentsOf } from "../../read/nodes.js";
import { importOf, lookup } from "../../read/scope.js";
import { alternatives } from "../../shapes/queries.js";
import { beyondBasics, type Reading } from "../../shapes/reading.js";
import { referenceShape } from "../../shapes/references.js";
import { anyOf, literalShape, SIMPLE, Unsupported, type Shape } from "../../shapes/shape.js";
import { slotsOf } from "../construction/slots.js";

const UNTYPED = "it has no annotation, and no initializer that shows its type";

/** As tsc infers it. With `isExact`, a literal is its own type. */
function inferred(node: t.Node | null | undefined, isExact: boolean, reading: Reading): Shape {
  if (!node) throw new Unsupported(UNTYPED);
  const [asserted, value] = [assertionOf(node), literalValue(node)];
  if (asserted && asserted !== "const") return reading.read(asserted, reading);
  if (asserted === "const" && value === undefined) throw new Unsupported(UNTYPED);
  if (isWrapper(node)) return inferred(node.expression, isExact || asserted === "const", reading);
  if (value !== undefined)
    return isExact && typeof value !== "bigint" ? literalShape(value) : SIMPLE[typeof value as "string"];
  if (node.type === "TemplateLiteral") return SIMPLE.string;
  if (isFunction(node)) throw new Unsupported("a function is no data");
  if (node.type === "NewExpression" && dottedName(node.callee))
    return referenceShape(node.callee, typeArgumentsOf(node), reading);
  if (node.type === "ArrayExpression" && node.elements.length > 0)
    return { kind: "array", item: anyOf(node.elements.map((item) => inferred(item, false, reading))) };
  const [head = "", member] = dottedName(node) ?? [];
  const declaration = lookup(reading.site, head, "type");
  if (node.type !== "MemberExpression" || !member) throw new Unsupported(UNTYPED);
  // An imported `Role.Admin` is a member of an enum. If it is not, `babel-derive types` says so.
  const isImported = importOf(declaration) && dottedName(node)!.length === 2;
  if (isImported) beyondBasics(reading);
  if (isImported || declaration?.node.type === "TSEnumDeclaration")
    return referenceShape(isExact ? node : node.object, [], reading);
  const isConstant = classOf(reading.owner.file, declaration)?.variants?.some(({ name }) => name === member);
  if (isConstant) return referenceShape(node.object, [], reading);
  throw new Unsupported(UNTYPED);
}

/** Throws `Unsupported`. */
export function shapeOfField(field: Field, reading: Reading): Shape {
  const { owner, initializer, isReadonly, origin } = field;
  const { byField, maker } = slotsOf(owner);
  const feed = byField.get(field)?.feed;
  const isStoredWhole =
    feed?.part.path.length === 1 && !feed.parameter.isRest && byField.get(field)!.way === "stored";
  const stated = field.stated ?? (isStoredWhole ? parameterType(maker!, feed.parameter) : undefined);
  const shape = stated
    ? reading.read(stated.node, { ...reading, site: stated.site })
    : inferred(initializer, isReadonly && origin === "property", reading);
  const members = alternatives(shape);
  // `key?: never` says that the key is absent.
  if (members.every(({ kind }) => kind === "undefined") && (members.length > 0 || !field.type.optional))
    throw new Unsupported("its type has no value");
  const mayBeOmitted = stated && !field.stated && feed!.parameter.isOptional && !feed!.parameter.initializer;
  return mayBeOmitted ? anyOf([shape, SIMPLE.undefined]) : shape;
}
