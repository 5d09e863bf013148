// What the type parameters of a class, or of a companion's type, stand for.
import type * as t from "@babel/types";
import { ancestry } from "../read/lineage.js";
import type { ClassModel } from "../read/model.js";
import { typeArgumentsOf, typeParameterName, typeParametersOf } from "../read/nodes.js";
import type { Declaration } from "../read/scope.js";
import { declaredShape } from "./declarations.js";
import { argumentShapes } from "./links.js";
import { read, readingAt } from "./reader.js";
import { beyondBasics, type Reading, type Surroundings } from "./reading.js";
import { lazy, SIMPLE, type Shape } from "./shape.js";

/** The parameters of the declaration that `reading` is in. `bare` has what they are where nothing uses the type. */
function parameterShapes(parameters: t.TSTypeParameter[], reading: Reading, bare: Shape[] = []): Shape[] {
  const later = (node: t.TSType | null | undefined): Shape | undefined =>
    node ? lazy(() => read(node, reading)) : undefined;
  return parameters.map((node, index) => {
    const parameter: Shape = {
      kind: "parameter",
      name: typeParameterName(node),
      index,
      bare: bare[index] ?? later(node.constraint) ?? SIMPLE.unknown,
      default: later(node.default),
    };
    const shape = lazy(() => (beyondBasics(reading), parameter));
    reading.bound.set(node, shape);
    return shape;
  });
}

/** An alias or an interface as its companion sees it, with its type parameters left open. */
export function openShape(name: string, declaration: Declaration, reading: Reading, bare?: Shape[]): Shape {
  const { node, scope } = declaration;
  const inner = { ...reading, site: { node, parent: scope }, bound: new Map() };
  return declaredShape(name, declaration, parameterShapes(typeParametersOf(node), inner, bare), reading);
}

/** A reading for each class of the ancestry. The parameters of a base stand for what its subclass passes. */
export function classReadings(model: ClassModel, around?: Partial<Surroundings>): Map<ClassModel, Reading> {
  const own = readingAt(model, around);
  parameterShapes(typeParametersOf(model.site.node), own);
  const readings = new Map([[model, own]]);
  let subclass = own;
  for (const owner of ancestry(model).toReversed().slice(1)) {
    const [reading, given] = [readingAt(owner, own), baseArguments(subclass)];
    typeParametersOf(owner.site.node).forEach((node, index) => {
      const work = (): Shape => {
        beyondBasics(reading);
        return given[index] ?? (node.default ? read(node.default, reading) : SIMPLE.unknown);
      };
      reading.bound.set(node, lazy(work));
    });
    readings.set(owner, reading);
    subclass = reading;
  }
  return readings;
}

/** What the class passes to its base. */
export function baseArguments(reading: Reading): Shape[] {
  return argumentShapes(typeArgumentsOf(reading.owner.site.node), reading);
}
