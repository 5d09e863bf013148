// The names of the JSON types of a class.
import type { TypePrinter } from "../../expansion/type-printer.js";
import type { UserCode } from "../../options/readers.js";
import { ancestry, variantClasses } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { typeParameterName, typeParametersOf } from "../../read/nodes.js";
import { argumentsOf, obstacleIn, within } from "../../shapes/queries.js";
import type { Property, Shape } from "../../shapes/shape.js";
import { argumentsToBase } from "./field-shape.js";
import { propertiesOf } from "./fields.js";
import { useOfParameters } from "./generics.js";
import { hasJson } from "./linking/classes.js";
import type { JsonTarget } from "./options.js";

/** What `fromJSON` takes, or what `toJSON` writes. */
export type Way = "in" | "out";

export function namespaceOf(types: TypePrinter, model: ClassModel): string {
  return types.classValue(model).replace(/^typeof /, "");
}

/** `<$T = unknown>`: the JSON of each type parameter, where the class's own depends on it. */
export function wireParameters(target: JsonTarget, withDefaults = false): string {
  if (target.model.variants || !useOfParameters(target)) return "";
  const names = typeParametersOf(target.model.site.node).map((each) => `$${typeParameterName(each)}`);
  return `<${names.map((name) => (withDefaults ? `${name} = unknown` : name)).join(", ")}>`;
}

function namesIn(shapes: Shape[]): (ClassModel | UserCode)[] {
  const all = new Set(shapes);
  for (const shape of all) {
    if (!obstacleIn(shape)) for (const part of [...within(shape), ...argumentsOf(shape)]) all.add(part);
  }
  return [...all].flatMap((each) => (each.kind === "link" ? (each.model ?? each.code) : []));
}

/** Whether it, or a class that it holds or extends, has a key that goes only one way. */
export function differsOnInput(target: JsonTarget, types: TypePrinter): boolean {
  const propertiesIn = (model: ClassModel): Property[] =>
    [...propertiesOf(target.on(model)).values()].flatMap((each) => each ?? []);
  return types.relatives.leadsToOneWayKey(target.model, {
    isGoal: (model) =>
      hasJson(model) &&
      (propertiesIn(model).some(({ goes }) => goes) ||
        ancestry(model).some(({ getters }) => getters.length > 0)),
    next: (model) =>
      hasJson(model)
        ? [
            ...namesIn([...propertiesIn(model).map(({ shape }) => shape), ...argumentsToBase(model)]),
            ...variantClasses(model),
          ]
        : undefined,
  });
}

export function typeNameOf(target: JsonTarget, types: TypePrinter, way: Way): string {
  return way === "in" && differsOnInput(target, types) ? "$Input" : "Json";
}

export function jsonTypeOf(target: JsonTarget, types: TypePrinter, way: Way = "out"): string {
  return `${namespaceOf(types, target.model)}.${typeNameOf(target, types, way)}`;
}
