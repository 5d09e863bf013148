// The shapes that a declaration would have if it had a companion, or `@Json`.
import type * as t from "@babel/types";
import { shapeOfField } from "../../derives/json/field-type.js";
import { outlineClass } from "../../read/classes.js";
import type { ClassModel } from "../../read/model.js";
import { typeParametersOf } from "../../read/nodes.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import { valueShape } from "../../shapes/constants.js";
import { declaredShape } from "../../shapes/declarations.js";
import { classReadings, parameterShapes } from "../../shapes/parameters.js";
import { alternatives } from "../../shapes/queries.js";
import { read } from "../../shapes/reader.js";
import type { Reading, Surroundings } from "../../shapes/reading.js";
import { lazy, Unsupported, type Shape } from "../../shapes/shape.js";
import type { Found } from "../trace.js";

function surroundings(): Surroundings {
  return { known: new Map(), codecs: new Map(), usedCodecs: new Set() };
}

function readingBeside({ file, name, declaration: { scope } }: Found): Reading {
  const node: t.Class = { type: "ClassExpression", body: { type: "ClassBody", body: [] } };
  const owner = { ...outlineClass(file, { node, parent: scope }, () => []), name };
  return { ...surroundings(), owner, site: scope, bound: new Map(), depth: 0, read };
}

export function isSpelledOut({ declaration: { node }, members }: Found): boolean {
  return members.length === 0 && /^TS(TypeAlias|Interface)Declaration$/.test(node.type);
}

/** Of an alias or an interface. Like the others here, it throws `Unsupported` only when it is looked into. */
export function shapeOfType(found: Found): Shape {
  const { name, declaration } = found;
  const reading = { ...readingBeside(found), own: declaration.node };
  const inner = { ...reading, site: { node: declaration.node, parent: declaration.scope }, bound: new Map() };
  return declaredShape(
    name,
    declaration,
    parameterShapes(typeParametersOf(declaration.node), inner),
    reading,
  );
}

/** Of a constant, with each literal as its own type. */
export function shapeOfConstant(found: Found, value: t.Node): Shape {
  return lazy(() => valueShape(value, true, readingBeside(found)));
}

export function shapesOfFields(model: ClassModel): Shape[] {
  const reading = classReadings(model, surroundings()).get(model)!;
  return model.fields
    .filter(({ isPrivate, isHidden, key }) => !isPrivate && !isHidden && !ownFunctionKeys(model).has(key))
    .map((field) =>
      lazy(() => shapeOfField(field, reading), { name: `${model.name}.${field.name}`, node: field.node }),
    );
}

/** Nothing if that much cannot be worked out. */
export function membersOf(shape: Shape): Shape[] | undefined {
  try {
    return alternatives(shape);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}
