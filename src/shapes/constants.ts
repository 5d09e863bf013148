// The types of constants: `typeof LIST`, and the members of an `enum`.
import type * as t from "@babel/types";
import { enumMembers, literalValue, type Literal } from "../read/literals.js";
import { annotationOf, assertionOf, dottedName, isWrapper, keyName } from "../read/nodes.js";
import { importOf, lookup, type Declaration } from "../read/scope.js";
import { linkShape } from "./links.js";
import { indexed } from "./operators.js";
import { literalsOf, obstacleIn, soleMember } from "./queries.js";
import type { Reading } from "./reading.js";
import { anyOf, lazy, literalShape, objectOf, SIMPLE, Unsupported, type Shape } from "./shape.js";

function spread(node: t.SpreadElement, reading: Reading): Shape {
  const only = soleMember(valueShape(node.argument, true, reading));
  if (only?.kind !== "tuple" && only?.kind !== "object")
    throw new Unsupported("a constant can only spread another constant of this file");
  return only;
}

function containerShape(
  node: t.ArrayExpression | t.ObjectExpression,
  isConst: boolean,
  reading: Reading,
): Shape {
  const part = (value: t.Node): Shape => lazy(() => valueShape(value, isConst, reading));
  if (node.type === "ArrayExpression") {
    const items = node.elements.flatMap((item) => {
      if (item?.type !== "SpreadElement") return item ? part(item) : SIMPLE.undefined;
      const inner = spread(item, reading);
      return inner.kind === "tuple" ? inner.items : [];
    });
    return isConst ? { kind: "tuple", items, required: items.length } : { kind: "array", item: anyOf(items) };
  }
  return objectOf(
    node.properties.flatMap((property): [string, Shape][] => {
      if (property.type === "SpreadElement") {
        const inner = spread(property, reading);
        return inner.kind === "object" ? inner.properties.map(({ name, shape }) => [name, shape]) : [];
      }
      const name = keyName(property.key, property.computed) ?? constantValue(property.key, reading);
      if (name === undefined) throw new Unsupported("a computed key must be a constant of this file");
      return [[String(name), part(property.type === "ObjectProperty" ? property.value : property)]];
    }),
  );
}

/** As tsc infers it. With `isConst`, a literal is its own type. */
export function valueShape(node: t.Node, isConst: boolean, reading: Reading): Shape {
  const asserted = assertionOf(node);
  if (asserted && asserted !== "const") return reading.read(asserted, reading);
  if (isWrapper(node)) return valueShape(node.expression, isConst || asserted === "const", reading);
  const value = literalValue(node);
  if (value !== undefined) return isConst ? literalShape(value) : SIMPLE[typeof value as "string"];
  if (node.type === "NullLiteral") return SIMPLE.null;
  if (node.type === "ArrayExpression" || node.type === "ObjectExpression")
    return containerShape(node, isConst, reading);
  if (
    node.type === "CallExpression" &&
    dottedName(node.callee)?.join(".") === "Object.freeze" &&
    node.arguments[0]
  )
    return valueShape(node.arguments[0], isConst || node.arguments[0].type === "ObjectExpression", reading);
  if (isConst && dottedName(node)) return namedConstant(node, reading);
  throw new Unsupported("`typeof` is only read for a constant that is made of literals");
}

function shapeOfDeclared({ node, scope }: Declaration, reading: Reading): Shape | undefined {
  const members = node.type === "TSEnumDeclaration" ? enumMembers(node) : undefined;
  if (members) return objectOf([...members].map(([name, value]) => [name, literalShape(value)]));
  if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier") return undefined;
  const [inner, annotation] = [{ ...reading, site: scope, depth: reading.depth + 1 }, annotationOf(node.id)];
  if (inner.depth > 100) throw new Unsupported(`${node.id.name} is defined by itself`);
  if (annotation) return reading.read(annotation, inner);
  return node.init ? valueShape(node.init, literalValue(node.init) !== undefined, inner) : undefined;
}

/** `typeof name` */
export function namedConstant(name: t.Node, reading: Reading): Shape {
  const [head = "this", ...members] = dottedName(name) ?? [];
  const declaration = lookup(reading.site, head, "value");
  if (importOf(declaration) && members.length > 0)
    return linkShape(name, declaration!, [], reading, { isQuery: true });
  const shape = declaration && shapeOfDeclared(declaration, reading);
  if (!shape) throw new Unsupported(`\`typeof ${head}\` is only read for a constant of this file`);
  return members.reduce((whole, member) => indexed(whole, literalShape(member)), shape);
}

/** The value of a name such as `Channel.Mail`, if this file shows it. */
export function constantValue(name: t.Node, reading: Reading): Literal | undefined {
  const shape = lazy(() => namedConstant(name, reading));
  const values = obstacleIn(shape) ? undefined : literalsOf(shape);
  return values?.length === 1 ? values[0] : undefined;
}

function queried(node: t.TSType): t.Node | undefined {
  if (node.type === "TSParenthesizedType") return queried(node.typeAnnotation);
  return node.type === "TSTypeQuery" ? node.exprName : undefined;
}

/** `(typeof LIST)[number]` or `(typeof OBJECT)[keyof typeof OBJECT]`, of a constant that is imported. */
export function queriedValues(
  { objectType, indexType }: t.TSIndexedAccessType,
  reading: Reading,
): Shape | undefined {
  const name = queried(objectType);
  const parts = name && dottedName(name);
  const declaration = parts && lookup(reading.site, parts[0]!, "value");
  if (!importOf(declaration)) return undefined;
  const keyed = indexType.type === "TSTypeOperator" ? queried(indexType.typeAnnotation) : undefined;
  const isAll =
    indexType.type === "TSNumberKeyword" || (keyed && dottedName(keyed)?.join() === parts!.join());
  return isAll ? linkShape(name!, declaration!, [], reading, { isQuery: true }) : undefined;
}
