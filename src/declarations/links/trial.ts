// The shapes that a declaration would have if it had a companion, or `@Json`.
import type * as t from "@babel/types";
import { shapeOfField } from "../../derives/json/field-type.js";
import { standInClass } from "../../read/classes.js";
import type { ClassModel } from "../../read/model.js";
import { ownFunctionKeys } from "../../read/own-functions.js";
import { valueShape } from "../../shapes/constants.js";
import { classReadings, openShape } from "../../shapes/parameters.js";
import { alternatives } from "../../shapes/queries.js";
import { readingAt } from "../../shapes/reader.js";
import type { Reading } from "../../shapes/reading.js";
import { lazy, orObstacle, Unsupported, type Shape } from "../../shapes/shape.js";
import type { Found } from "../trace.js";

function readingBeside({ file, name, declaration: { scope } }: Found): Reading {
  return { ...readingAt(standInClass(file, name, scope)), site: scope };
}

export function isSpelledOut({ declaration: { node }, members }: Found): boolean {
  return members.length === 0 && /^TS(TypeAlias|Interface)Declaration$/.test(node.type);
}

/** The shape of an alias or an interface. Like the others here, it throws `Unsupported` only when it is looked into. */
export function shapeOfType(found: Found): Shape {
  const { name, declaration } = found;
  return openShape(name, declaration, { ...readingBeside(found), own: declaration.node });
}

/** The shape of a constant, with each literal as its own type. */
export function shapeOfConstant(found: Found, value: t.Node): Shape {
  return lazy(() => valueShape(value, true, readingBeside(found)));
}

export function shapesOfFields(model: ClassModel): Shape[] {
  const reading = classReadings(model).get(model)!;
  return model.fields
    .filter(({ isPrivate, isHidden, key }) => !isPrivate && !isHidden && !ownFunctionKeys(model).has(key))
    .map((field) =>
      lazy(() => shapeOfField(field, reading), { name: `${model.name}.${field.name}`, node: field.node }),
    );
}

/** The members of a union, or the shape alone. Nothing if that cannot be worked out. */
export function membersOf(shape: Shape): Shape[] | undefined {
  const members = orObstacle(() => alternatives(shape));
  return members instanceof Unsupported ? undefined : members;
}
