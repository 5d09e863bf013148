// The statements that turn the JSON in a variable into a value of some shape.
import { lines, list, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import { MAX_JSON_DEPTH } from "../../../runtime/json/nested.js";
import { alternatives, defined, isOpaque, type Opaque } from "../../../shapes/queries.js";
import type { Shape, ShapeOf, Textual } from "../../../shapes/shape.js";
import type { Coder, Scope } from "../coder.js";
import { isTextual, isVerbatim } from "../forms.js";
import { hasJson, isPlainClass } from "../linking/classes.js";
import { valueOfLink } from "../linking/names.js";
import { strayNull } from "../linking/nulls.js";
import { anythingTest, block, branches, verbatimTest } from "../tests.js";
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

export function placeOf(scope: Scope, value: Code): Place {
  return { scope, value, path: [], read: readValue, readerOf };
}

/** A call that counts as one level of nesting. */
export function nextLevel(read: Code, value: Code): Code {
  const given = `${value}, run, depth + 1`;
  return `run.memo || depth >= ${MAX_JSON_DEPTH} ? $$readLevel(${read}, ${given}) : ${read}(${given})`;
}

function readText(shape: ShapeOf<Textual>, place: Place): Code {
  const { scope, value } = place;
  const parsed = scope.local("parsed");
  const other =
    shape.kind === "bigint" ? `Number.isSafeInteger(${value}) ? BigInt(${value}) : undefined` : "undefined";
  return lines(
    `const ${parsed} = typeof ${value} === "string" ? ${PARSERS[shape.kind]}(${value}) : ${other};`,
    `if (${parsed} === undefined) ${mismatch(place, [shape])}`,
    `${value} = ${parsed};`,
  );
}

function readOpaque(shape: Opaque, place: Place): Code {
  const { coder } = place.scope;
  const model = isPlainClass(shape) ? shape.model : undefined;
  const hasEntry = model && hasJson(model) && (!model.isAbstract || model.variants);
  const read = hasEntry
    ? `${valueOfLink(coder, shape as ShapeOf<"link">)}.${FROM_JSON}`
    : `${coder.typeOf(shape)}.read`;
  return located(place, `${read}(${place.value}, run, depth)`);
}

function readCustom(shape: ShapeOf<"custom">, place: Place): Code {
  const { inner, codec, schema } = shape;
  const { scope, value, path } = place;
  const { out } = scope.coder;
  const [given, before] = [scope.local("given"), scope.local("before")];
  const decoding =
    codec &&
    lines(
      `try {\n${value} = (${reference(codec, out, "codec")}).from(${value});`,
      `if (${value} === undefined) $$mismatch(run, ${given}, "a value that the codec accepts", ${list(path)});`,
      `} catch (error) {\n$$refusedBy(run, error, ${given}, "the codec", ${list(path)}, (${reference(codec, out, "codec")}).from);\n}`,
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

export function containerReader(coder: Coder, shape: Container): Code {
  const isTakenApart = shape.kind === "object" && coder.plan.exposed.has(shape);
  return coder.routine({
    verb: "read",
    shapes: [shape],
    parameters: ["data", "run", "depth", ...(isTakenApart ? ["values", "omitted"] : [])],
    body(scope) {
      const root = placeOf(scope, "data");
      return withCounters(
        shape.kind === "object"
          ? readObject(shape, root)
          : lines(readCollection(shape, root), "return data;"),
      );
    },
  });
}

/** An object type has a function of its own, and so has a collection that holds itself. */
function readContainer(shape: Container, place: Place): Code {
  const { coder } = place.scope;
  const isLevel = coder.plan.isLevel(shape);
  if (shape.kind !== "object" && !isLevel) return readCollection(shape, place);
  const read = containerReader(coder, shape);
  return located(place, isLevel ? nextLevel(read, place.value) : `${read}(${place.value}, run, depth)`);
}

/** The code for a `Reader`. */
export function readerOf(coder: Coder, shape: Shape): Code {
  if (shape.kind === "object" && !coder.plan.isLevel(shape)) return containerReader(coder, shape);
  return coder.routine({
    verb: "take",
    shapes: alternatives(shape),
    parameters: ["data", "run", "depth"],
    body: (scope) => withCounters(lines(readValue(shape, placeOf(scope, "data")), "return data;")),
  });
}

function readOptional(whole: Shape, place: Place): Code {
  const { scope, value } = place;
  const { refusesNull } = scope.coder.settings;
  const present = `if (${value} !== undefined) ${block(readValue(defined(whole), place))}`;
  const isAbsent = refusesNull !== true && strayNull(scope.coder, whole, value);
  if (!isAbsent) return present;
  return `if (${isAbsent}${refusesNull ? ` && !${refusesNull}` : ""}) ${value} = undefined;\nelse ${present}`;
}

function readValue(whole: Shape, place: Place): Code {
  const { value } = place;
  const members = alternatives(whole);
  if (members.some(({ kind }) => kind === "undefined")) return readOptional(whole, place);
  if (members.some(({ kind }) => kind === "unknown"))
    return `if (${value} === undefined) ${mismatch(place, [whole])}`;
  const [shape] = members;
  if (!shape || members.length > 1) return readUnion(members, place);
  if (isVerbatim(shape)) return branches([[verbatimTest([shape], value), ""]], mismatch(place, [shape]));
  if (shape.kind === "anything")
    return branches([[anythingTest(shape, value), ""]], mismatch(place, [shape]));
  if (isTextual(shape)) return readText(shape, place);
  if (isOpaque(shape)) return readOpaque(shape, place);
  return shape.kind === "custom" ? readCustom(shape, place) : readContainer(shape as Container, place);
}
