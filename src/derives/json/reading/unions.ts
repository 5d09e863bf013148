// A union goes by the kind of the data, then by a discriminant, and only then tries its members in turn.
import { lines, list, quote, type Code } from "../../../expansion/code.js";
import { hasConstants } from "../../enum/variants.js";
import { isText, type Shape, type ShapeOf } from "../shapes/shape.js";
import { branches, discriminantOf, expectation, isVerbatim, verbatimTest } from "../tests.js";
import { located, mismatch, withCounters, type Place } from "./place.js";

type JsonKind = "string" | "array" | "object";

/** What a shape is in JSON. A class with a `fromJSON` that this file does not generate may be anything. */
function jsonKindOf(shape: Shape, { scope }: Place): JsonKind | undefined {
  if (shape.kind === "class") {
    const { model } = shape;
    if (!model || !scope.coder.target.isOn(model) || model.staticMembers.has("fromJSON")) return undefined;
    return hasConstants(model) ? "string" : "object";
  }
  if (shape.kind === "Map") return isText(shape.key) ? "object" : "array";
  if (shape.kind === "object") return "object";
  return ["array", "Set", "tuple"].includes(shape.kind) ? "array" : "string";
}

function kindTest(kind: JsonKind, value: Code): Code {
  if (kind === "string") return `typeof ${value} === "string"`;
  return kind === "array" ? `Array.isArray(${value})` : `$$isRecord(${value})`;
}

function firstThatFits(members: Shape[], place: Place, expected: Shape[]): Code {
  const readers = members.map((shape) =>
    place.scope.coder.routine({
      verb: "try",
      shapes: [shape],
      parameters: ["data", "run", "depth"],
      body: (scope) =>
        withCounters(lines(place.read(shape, { ...place, scope, value: "data", path: [] }), "return data;")),
    }),
  );
  const [wanted, first] = [expectation(expected), expectation(expected.slice(0, 1))];
  const text =
    wanted === first ? quote(`${JSON.parse(first)} that fits one of ${expected.length} types`) : wanted;
  return located(place, `$$readFirst(${list(readers)}, ${place.value}, run, depth, ${text})`);
}

function readOneKind(members: Shape[], place: Place): Code {
  if (members.length === 1) return place.read(members[0]!, place);
  const areObjects = members.every(({ kind }) => kind === "object");
  const discriminant = areObjects && discriminantOf(members as ShapeOf<"object">[]);
  if (!discriminant) return firstThatFits(members, place, members);
  const { key, tags } = discriminant;
  const tag = place.scope.local("tag");
  return lines(
    `const ${tag} = $$own(${place.value}, ${quote(key)});`,
    branches(
      members.map((shape, index) => [verbatimTest(tags[index]!, tag), place.read(shape, place)]),
      mismatch({ value: tag, path: [...place.path, quote(key)] }, tags.flat()),
    ),
  );
}

export function readUnion(members: Shape[], place: Place): Code {
  const { value } = place;
  // In `Date | string`, the date is tried first.
  const takesText = (shape: Shape): boolean =>
    !isVerbatim(shape) && (jsonKindOf(shape, place) ?? "string") === "string";
  const isTested = (shape: Shape, index: number): boolean =>
    isVerbatim(shape) && !(shape.kind === "string" && members.slice(0, index).some(takesText));
  const tested = members.filter(isTested);
  const others = members.filter((shape) => !tested.includes(shape));
  const first: [Code, Code][] = tested.length > 0 ? [[verbatimTest(tested, value), ""]] : [];
  const isOnlyNullable = tested.every(({ kind }) => kind === "null");
  const [only] = others;
  if (others.length === 1 && (isOnlyNullable || only!.kind === "custom" || !jsonKindOf(only!, place)))
    return branches(first, place.read(only!, place));
  if (others.some((shape) => !jsonKindOf(shape, place)))
    return branches(first, firstThatFits(others, place, members));
  const byKind = [...new Set(others.map((shape) => jsonKindOf(shape, place)!))].map((kind): [Code, Code] => [
    kindTest(kind, value),
    readOneKind(
      others.filter((shape) => jsonKindOf(shape, place) === kind),
      place,
    ),
  ]);
  return branches([...first, ...byKind], mismatch(place, members));
}
