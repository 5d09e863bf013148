// The statements that turn the value in a variable into its JSON.
import { dot, lines, quote, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import { tupleTest } from "../reading/collections.js";
import {
  allowsNull,
  alternatives,
  isText,
  recurses,
  within,
  type Shape,
  type ShapeOf,
} from "../shapes/shape.js";
import { branches, discriminantOf, expectation, isVerbatim, verbatimTest } from "../tests.js";
import { writeCollection, writeObject, type Collection } from "./containers.js";
import { merged } from "./merge.js";
import { guardedAgainstCycles, type Source } from "./source.js";

type Case = [test: Code, statements: Code];

/** Containers of one kind. An object type has a function of its own, and so has what may hold itself. */
function writeContainers(shapes: Shape[], source: Source): Code {
  const { scope, value, field } = source;
  const isSingle = shapes.length === 1;
  const shape = isSingle ? (shapes[0] as Collection | ShapeOf<"object">) : merged(shapes);
  const isRecursive = isSingle ? recurses(shape) : [...within(shape)].some(recurses);
  if (shape.kind !== "object" && !isRecursive) return writeCollection(shape, source);
  const write = scope.coder.routine({
    verb: "write",
    shapes,
    parameters: ["data", "field"],
    body(inner, name) {
      const root = { ...source, scope: inner, value: "data", field: "field" };
      const body =
        shape.kind === "object"
          ? writeObject(shape, root)
          : lines(writeCollection(shape, root), "return data;");
      return isRecursive ? guardedAgainstCycles("data", quote(name), "field", body) : body;
    },
  });
  return `${value} = ${write}(${value}, ${field});`;
}

function objectCases(objects: ShapeOf<"object">[], source: Source): Case[] {
  const { value } = source;
  const discriminant = objects.length > 1 && discriminantOf(objects);
  // Its entries are not in its properties, so a Map in the place of a record would come out empty.
  const test = `$$isRecord(${value})${objects.every(({ rest }) => rest) ? ` && !$$isKind(${value}, Map)` : ""}`;
  if (!discriminant) return [[test, writeContainers(objects, source)]];
  return objects.map((shape, index) => [
    `$$isRecord(${value}) && (${verbatimTest(discriminant.tags[index]!, dot(value, discriminant.key))})`,
    writeContainers([shape], source),
  ]);
}

function customCase({ inner, codec }: ShapeOf<"custom">, source: Source): Case {
  const { scope, value, field } = source;
  const encoding =
    codec &&
    lines(
      `${value} = (${reference(codec, scope.coder.target.out, "codec")}).to(${value});`,
      `if (${value} === undefined || ${value} !== ${value}) throw $$unwritable(${value}, ${field}, "JSON from its codec");`,
    );
  return [`${value} !== undefined`, encoding ?? (inner ? source.write(inner, source) : "")];
}

/** In the order in which they must be tested: a date has a `toJSON` too, and most things are objects. */
function casesOf(members: Shape[], source: Source): Case[] {
  const { value } = source;
  const ofKind = (...kinds: Shape["kind"][]): Shape[] => members.filter(({ kind }) => kinds.includes(kind));
  const converting = (kind: Shape["kind"], test: Code, json: Code): Case[] =>
    ofKind(kind).length > 0 ? [[test, `${value} = ${json};`]] : [];
  const containing = (shapes: Shape[], test: Code): Case[] =>
    shapes.length > 0 ? [[test, writeContainers(shapes, source)]] : [];
  const is = (Class: Code): Code => `$$isKind(${value}, ${Class})`;

  const [verbatim, lists, objects] = [members.filter(isVerbatim), ofKind("array", "tuple"), ofKind("object")];
  const [list] = lists;
  const byText = ofKind("Map").filter((map) => isText((map as ShapeOf<"Map">).key));
  const byPairs = ofKind("Map").filter((map) => !byText.includes(map));
  const hasTextKeys = ` && Array.from(${value}.keys()).every((key) => typeof key === "string")`;
  return [
    ...(verbatim.length > 0 ? [[verbatimTest(verbatim, value), ""] as Case] : []),
    ...converting("bigint", `typeof ${value} === "bigint"`, `String(${value})`),
    ...converting("Date", `${is("Date")} && !Number.isNaN(${value}.getTime())`, `$$isoText(${value})`),
    ...converting("URL", is("URL"), `${value}.href`),
    ...converting("Uint8Array", is("Uint8Array"), `$$toBase64(${value})`),
    ...containing(
      lists,
      lists.length === 1 && list!.kind === "tuple" ? tupleTest(list, value) : `Array.isArray(${value})`,
    ),
    ...containing(ofKind("Set"), is("Set")),
    ...containing(byText, is("Map") + (byPairs.length > 0 ? hasTextKeys : "")),
    ...containing(byPairs, is("Map")),
    ...converting(
      "class",
      `typeof ${value}?.toJSON === "function"${ofKind("Date").length > 0 ? ` && !${is("Date")}` : ""}`,
      `${value}.toJSON()`,
    ),
    ...(objects.length > 0 ? objectCases(objects as ShapeOf<"object">[], source) : []),
    ...ofKind("custom").map((shape) => customCase(shape as ShapeOf<"custom">, source)),
  ];
}

export function writeValue(shape: Shape, source: Source): Code {
  const { value, field } = source;
  const members = alternatives(shape);
  const refusal = `throw $$unwritable(${value}, ${field}, ${expectation([shape], false)});`;
  if (members.some(({ kind }) => kind === "unknown")) return `if (${value} === undefined) ${refusal}`;
  // JSON has only `null` for a hole, and that is read as `undefined` unless it is a value of its own.
  const hasHoles = members.some(({ kind }) => kind === "undefined") && !allowsNull(shape);
  const hole: Case[] = hasHoles ? [[`${value} === undefined`, `${value} = null;`]] : [];
  return branches([...hole, ...casesOf(members, source)], refusal);
}
