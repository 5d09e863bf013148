// The statements that turn the JSON in a variable into a value of some shape.
import { lines, list, quote, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import { referToClass } from "../../field-values/class-reference.js";
import {
  allowsNull,
  alternatives,
  defined,
  recurses,
  type Shape,
  type ShapeOf,
  type Textual,
} from "../shapes/shape.js";
import { block, branches, isVerbatim, verbatimTest } from "../tests.js";
import { readCollection } from "./collections.js";
import { located, mismatch, withCounters, type Place } from "./place.js";
import { readObject } from "./properties.js";
import { readUnion } from "./unions.js";

/** The static through which one class reads another, in any file. Its name and parameters are frozen. */
export const FROM_JSON = "$fromJson";

const PARSERS: Record<Textual, Code> = {
  bigint: "$$parseBigInt",
  Date: "$$parseIsoDate",
  URL: "$$parseAbsoluteUrl",
  Uint8Array: "$$parseBase64",
};

function readText(shape: ShapeOf<Textual>, place: Place): Code {
  const { scope, value } = place;
  const parsed = scope.local("parsed");
  return lines(
    `const ${parsed} = typeof ${value} === "string" ? ${PARSERS[shape.kind]}(${value}) : undefined;`,
    `if (${parsed} === undefined) ${mismatch(place, [shape])}`,
    `${value} = ${parsed};`,
  );
}

function readClass({ code, model, name }: ShapeOf<"class">, place: Place): Code {
  const { target } = place.scope.coder;
  const Class = referToClass(target, code);
  const generated = `${Class}.${FROM_JSON}(${place.value}, run, depth)`;
  if (model && target.isOn(model) && (!model.isAbstract || model.variants)) return located(place, generated);
  const byHand = `$$readByHand(${Class}, ${place.value}, run, ${quote(name)})`;
  return located(place, `${Class}?.${FROM_JSON} ? ${generated} : ${byHand}`);
}

function readCustom(shape: ShapeOf<"custom">, place: Place): Code {
  const { inner, codec, schema } = shape;
  const { scope, value, path } = place;
  const { out } = scope.coder.target;
  const [given, before] = [scope.local("given"), scope.local("before")];
  const decoding =
    codec &&
    lines(
      `try {\n${value} = (${reference(codec, out, "codec")}).from(${value});`,
      `if (${value} === undefined) $$mismatch(run, ${given}, "a value that the codec accepts", ${list(path)});`,
      `} catch (error) {\n$$refusedBy(run, error, ${given}, "the codec", ${list(path)});\n}`,
    );
  const checking =
    schema && located(place, `$$applySchema(${reference(schema, out, "schema")}, ${value}, ${given}, run)`);
  const converting = decoding ?? (inner && place.read(inner, place));
  const statements = lines(
    `const ${given} = ${value};`,
    converting && checking
      ? [`const ${before} = run.count;`, converting, `if (run.count === ${before}) ${block(checking)}`]
      : (converting ?? checking),
  );
  return branches([[`${value} === undefined`, mismatch(place, [inner ?? shape])]], block(statements));
}

type Container = ShapeOf<"array" | "Set" | "tuple" | "Map" | "object">;

/** An object type has a function of its own, and so has a collection that holds itself. */
function readContainer(shape: Container, place: Place): Code {
  const isRecursive = recurses(shape);
  if (shape.kind !== "object" && !isRecursive) return readCollection(shape, place);
  const read = place.scope.coder.routine({
    verb: "read",
    shapes: [shape],
    parameters: ["data", "run", "depth"],
    body(scope) {
      const root = { ...place, scope, value: "data", path: [] };
      return withCounters(
        shape.kind === "object"
          ? readObject(shape, root)
          : lines(readCollection(shape, root), "return data;"),
      );
    },
  });
  const { value } = place;
  return located(
    place,
    isRecursive ? `$$readLevel(${read}, ${value}, run, depth + 1)` : `${read}(${value}, run, depth)`,
  );
}

export function readValue(whole: Shape, place: Place): Code {
  const { value } = place;
  const members = alternatives(whole);
  if (members.some(({ kind }) => kind === "undefined")) {
    const present = readValue(defined(whole), place);
    if (allowsNull(whole)) return `if (${value} !== undefined) ${block(present)}`;
    return `if (${value} === null) ${value} = undefined;\nelse if (${value} !== undefined) ${block(present)}`;
  }
  if (members.some(({ kind }) => kind === "unknown"))
    return `if (${value} === undefined) ${mismatch(place, [whole])}`;
  const [shape] = members;
  if (!shape || members.length > 1) return readUnion(members, place);
  if (isVerbatim(shape)) return branches([[verbatimTest([shape], value), ""]], mismatch(place, [shape]));
  if (shape.kind in PARSERS) return readText(shape as ShapeOf<Textual>, place);
  if (shape.kind === "class") return readClass(shape, place);
  return shape.kind === "custom" ? readCustom(shape, place) : readContainer(shape as Container, place);
}
