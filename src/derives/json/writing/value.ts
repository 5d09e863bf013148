// The statements that turn the value in a variable into its JSON.
import { dot, lines, list, quote, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import { allows, allowsNull, alternatives, defined, isText, within } from "../../../shapes/queries.js";
import type { Shape, ShapeOf } from "../../../shapes/shape.js";
import type { Coder, Scope } from "../coder.js";
import { formOf, isVerbatim } from "../forms.js";
import { hasJson, isPlainClass, isUnseen } from "../linking/classes.js";
import { tupleTest } from "../reading/collections.js";
import { anythingTest, branches, discriminantOf, verbatimTest } from "../tests.js";
import { expectation } from "../wording.js";
import { writeCollection, writeObject, type Collection } from "./containers.js";
import { merged } from "./merge.js";
import { guardedAgainstCycles, type Source } from "./source.js";

type Case = [test: Code, statements: Code];

export function sourceOf(scope: Scope, value: Code, field: Code, key: Code): Source {
  return { scope, value, field, key, write: writeValue };
}

function oneOf(shapes: Shape[]): Collection | ShapeOf<"object"> {
  return shapes.length === 1 ? (shapes[0] as Collection | ShapeOf<"object">) : merged(shapes);
}

function mayHoldItself({ plan }: Coder, shapes: Shape[]): boolean {
  const inner = shapes.length === 1 ? [] : shapes.flatMap((shape) => [...within(shape)]);
  return [...shapes, ...inner].some(plan.isLevel);
}

export function containerWriter(coder: Coder, shapes: Shape[]): Code {
  const isTakenApart =
    shapes.length === 1 && shapes[0]!.kind === "object" && coder.plan.exposed.has(shapes[0]!);
  return coder.routine({
    verb: "write",
    shapes,
    parameters: ["data", "field", ...(isTakenApart ? ["omitted"] : [])],
    body(scope, name) {
      const [shape, root] = [oneOf(shapes), sourceOf(scope, "data", "field", '""')];
      const body =
        shape.kind === "object"
          ? writeObject(shape, root, isTakenApart)
          : lines(writeCollection(shape, root), "return data;");
      return mayHoldItself(coder, shapes) ? guardedAgainstCycles("data", name, "field", body) : body;
    },
  });
}

/** Containers of one kind. An object type has a function of its own, and so has what may hold itself. */
function writeContainers(shapes: Shape[], source: Source): Code {
  const { scope, value, field } = source;
  if (shapes[0]!.kind !== "object" && !mayHoldItself(scope.coder, shapes))
    return writeCollection(oneOf(shapes) as Collection, source);
  return `${value} = ${containerWriter(scope.coder, shapes)}(${value}, ${field});`;
}

function objectCases(objects: ShapeOf<"object">[], source: Source): Case[] {
  const { value } = source;
  const discriminant = objects.length > 1 && discriminantOf(objects);
  // Its entries are not in its properties, so a Map in the place of a record would come out empty.
  const test = `$$isRecord(${value})${objects.every(({ rest }) => rest) ? ` && !$$isKind(${value}, Map)` : ""}`;
  if (!discriminant) return [[test, writeContainers(objects, source)]];
  return objects.map((shape, index) => [
    `$$isRecord(${value}) && (${verbatimTest(discriminant.tags[index]!, dot(value, discriminant.name))})`,
    writeContainers([shape], source),
  ]);
}

function customCase({ inner, codec }: ShapeOf<"custom">, source: Source): Case {
  const { scope, value, field } = source;
  const encoding =
    codec &&
    lines(
      `${value} = (${reference(codec, scope.coder.out, "codec")}).to(${value});`,
      `if (${value} === undefined || ${value} !== ${value}) throw $$unwritable(${value}, ${field}, "JSON from its codec");`,
    );
  return [`${value} !== undefined`, encoding ?? (inner ? source.write(inner, source) : "")];
}

/** In the order in which they must be tested: a date has a `toJSON` too, and most things are objects. */
function casesOf(members: Shape[], source: Source): Case[] {
  const { value, key } = source;
  const ofKind = (...kinds: Shape["kind"][]): Shape[] => members.filter(({ kind }) => kinds.includes(kind));
  const converting = (kind: Shape["kind"], test: Code, json: Code): Case[] =>
    ofKind(kind).length > 0 ? [[test, `${value} = ${json};`]] : [];
  const containing = (shapes: Shape[], test: Code): Case[] =>
    shapes.length > 0 ? [[test, writeContainers(shapes, source)]] : [];
  const is = (Class: Code): Code => `$$isKind(${value}, ${Class})`;

  const [verbatim, lists, objects] = [members.filter(isVerbatim), ofKind("array", "tuple"), ofKind("object")];
  const [first] = lists;
  const byText = ofKind("Map").filter((map) => isText((map as ShapeOf<"Map">).key));
  const byPairs = ofKind("Map").filter((map) => !byText.includes(map));
  const hasTextKeys = ` && Array.from(${value}.keys()).every((key) => typeof key === "string")`;
  const needsKey = members
    .filter(isPlainClass)
    .some(
      ({ model }) => !hasJson(model) || model.instanceMembers.has("toJSON") || model.subclasses.length > 0,
    );
  return [
    ...(verbatim.length > 0 ? [[verbatimTest(verbatim, value), ""] as Case] : []),
    ...converting("bigint", `typeof ${value} === "bigint"`, `String(${value})`),
    ...converting("Date", `${is("Date")} && !Number.isNaN(${value}.getTime())`, `$$isoText(${value})`),
    ...converting("URL", is("URL"), `${value}.href`),
    ...converting("Uint8Array", is("Uint8Array"), `$$toBase64(${value})`),
    ...containing(
      lists,
      lists.length === 1 && first!.kind === "tuple" ? tupleTest(first, value) : `Array.isArray(${value})`,
    ),
    ...containing(ofKind("Set"), is("Set")),
    ...containing(byText, is("Map") + (byPairs.length > 0 ? hasTextKeys : "")),
    ...containing(byPairs, is("Map")),
    ...converting(
      "link",
      `typeof ${value}?.toJSON === "function"${ofKind("Date").length > 0 ? ` && !${is("Date")}` : ""}`,
      `${value}.toJSON(${!needsKey ? "" : key.startsWith('"') ? key : `String(${key})`})`,
    ),
    ...(objects.length > 0 ? objectCases(objects as ShapeOf<"object">[], source) : []),
    ...ofKind("anything").map((shape): Case => [anythingTest(shape as ShapeOf<"anything">, value), ""]),
    ...ofKind("custom").map((shape) => customCase(shape as ShapeOf<"custom">, source)),
  ];
}

/** The members that no test in this file can tell apart. */
function undecided(members: Shape[]): Shape[] {
  const others = members.filter((each) => formOf(each) !== "scalar");
  const areMixed = others.length > 1 && others.some((each) => !formOf(each) && !isPlainClass(each));
  return areMixed || others.some(isUnseen) ? others : [];
}

function writeValue(shape: Shape, source: Source): Code {
  const { scope, value, field, key } = source;
  const { coder } = scope;
  const members = alternatives(shape);
  const expected = quote(expectation([shape], false));
  const refusal = `throw $$unwritable(${value}, ${field}, ${expected});`;
  if (allows(shape, "unknown") && !allows(shape, "undefined"))
    return `if (${value} === undefined) ${refusal}`;
  if (allows(shape, "unknown")) return `if (${value} === undefined) ${value} = null;`;
  // JSON has only `null` for a hole, and that is read as `undefined` unless it is a value of its own.
  const hasHoles = allows(shape, "undefined") && !allowsNull(shape);
  const hole: Case[] = hasHoles ? [[`${value} === undefined`, `${value} = null;`]] : [];
  const others = undecided(members);
  const cases = [
    ...hole,
    ...casesOf(
      members.filter((each) => !others.includes(each)),
      source,
    ),
  ];
  if (others.length === 0) return branches(cases, refusal);
  const union = (): Code =>
    `$$unionType(() => ${list(others.map((each) => coder.typeOf(each)))}, ${expected})`;
  const type = others.length === 1 ? coder.typeOf(others[0]!) : coder.kept("union", members, union);
  const invalidDate: Case[] = allows(shape, "Date") ? [[`$$isKind(${value}, Date)`, refusal]] : [];
  return branches([...cases, ...invalidDate], `${value} = ${type}.write(${value}, ${field}, ${key});`);
}

/** The code for a function that writes any value of the shape. */
export function writerOf(coder: Coder, shape: Shape): Code {
  return coder.routine({
    verb: "give",
    shapes: alternatives(shape),
    parameters: ["data", "field", "jsonKey"],
    body: (scope) =>
      lines(
        allows(shape, "undefined") && "if (data === undefined) return data;",
        writeValue(defined(shape), sourceOf(scope, "data", "field", `jsonKey ?? ${quote("")}`)),
        "return data;",
      ),
  });
}
