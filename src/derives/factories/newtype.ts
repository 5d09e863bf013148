import { lines, list, quote, type Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import { union, type TypePrinter } from "../../expansion/type-printer.js";
import { shareOneType } from "../../read/same-type.js";
import { globalName, type Type } from "../../read/types.js";
import { defineDerive } from "../derive.js";
import {
  factorySignature,
  isConstructible,
  parameterList,
  positionalBody,
  positionsOf,
  type Position,
} from "../construction/positional.js";
import type { Target } from "../target.js";

type Spelling = (types: TypePrinter) => string;

/** What tells a single, a pair and a many apart. */
interface Shape {
  /** What `from` does to its arguments first. */
  prelude?: Code;
  fromOverloads: (types: TypePrinter) => string[];
  members: MemberDescription[];
}

function reader(name: string, doc: string, value: Code, type: Spelling): MemberDescription {
  return { name, doc, body: `return ${value};`, type: (types) => `(): ${type(types)}` };
}

function iterator(array: Code, element: Spelling): MemberDescription {
  const type: Spelling = (types) => `${types.global("IterableIterator")}<${element(types)}>`;
  return {
    ...reader("Symbol.iterator", "Iterates over the parts.", `${array}[Symbol.iterator]()`, type),
    symbol: "Symbol.iterator",
  };
}

function single(target: Target, only: Position): Shape {
  const value = target.out.access(only.field);
  const type: Spelling = (types) => types.field(only.field);
  return {
    fromOverloads: (types) => [parameterList(types, [only], true)],
    members: ["into", "valueOf"].map((name) => reader(name, "Returns the wrapped value.", value, type)),
  };
}

/** Of an import or a type parameter, this file cannot tell. */
function mayBeArray(type: Type): boolean {
  if (type.kind !== "named") return ["array", "tuple", "other", "any"].includes(type.kind);
  const node = type.declaration?.node;
  if (node?.type === "ClassDeclaration") return Boolean(node.superClass);
  if (node?.type === "TSInterfaceDeclaration") return Boolean(node.extends?.length);
  return !["Date", "URL", "RegExp"].includes(globalName(type) ?? "");
}

function pair(target: Target, first: Position, second: Position): Shape {
  const fields = [first.field, second.field];
  const isUniform = shareOneType(fields);
  const tuple = list(fields.map((field) => target.out.access(field)));
  const tupleType: Spelling = (types) => list(fields.map((field) => types.field(field)));
  const element: Spelling = (types) => union(fields.map((field) => types.field(field)));
  const refusal = `throw new TypeError(${quote(`${target.model.name}.from() takes both parts, since their types differ.`)});`;
  const needsBoth = !second.field.type.optional && !second.isDefaulted;
  const withOne = isUniform ? `${second.name} = ${first.name};` : needsBoth && refusal;
  // One argument that could be a part stays a part.
  const takesTuple = withOne === refusal || !mayBeArray(first.field.type);
  const unpack = `if (Array.isArray(${first.name}) && ${first.name}.length === 2) {
    ${second.name} = ${first.name}[1];
    ${first.name} = ${first.name}[0];
  }`;
  const readings = [takesTuple && unpack, withOne].filter(Boolean);
  return {
    prelude: readings.length > 0 ? `if (arguments.length === 1) { ${readings.join(" else ")} }` : undefined,
    fromOverloads: (types) => [
      ...(isUniform ? [`both: ${types.field(first.field)}`] : []),
      ...(takesTuple ? [`parts: readonly ${tupleType(types)}`] : []),
      parameterList(types, [first, second], !isUniform),
    ],
    members: [
      ...["into", "asTuple"].map((name) => reader(name, "Returns both parts as a tuple.", tuple, tupleType)),
      ...(isUniform
        ? [
            reader(
              "asArray",
              "Returns both parts as an array.",
              tuple,
              (types) => `${types.global("Array")}<${element(types)}>`,
            ),
          ]
        : []),
      iterator(tuple, element),
    ],
  };
}

function many(target: Target, { field, name }: Position): Shape {
  const array = target.out.access(field);
  const element: Spelling = (types) => types.part(field, 0);
  return {
    prelude: `if (${name} !== undefined) ${name} = Array.from(${name});`,
    fromOverloads: (types) => [`${name}: ${types.global("Iterable")}<${element(types)}>`],
    members: [
      reader("into", "Returns the wrapped array.", array, (types) => types.field(field)),
      reader(
        "asArray",
        "Returns a copy of the array.",
        `${array}.slice()`,
        (types) => `${types.global("Array")}<${element(types)}>`,
      ),
      {
        name: "length",
        kind: "get",
        doc: "The number of items.",
        body: `return ${array}.length;`,
        type: () => "number",
      },
      iterator(array, element),
    ],
  };
}

function shapeOf(target: Target, [first, second, ...others]: Position[]): Shape | undefined {
  if (!first || others.length > 0) {
    const count = first ? others.length + 2 : "none";
    const fix = first ? "Leave the others out with `skip`." : "Add the field that it wraps.";
    return target.report(
      undefined,
      `@Newtype wraps one field or two, and ${target.model.name} has ${count}. ${fix}`,
    );
  }
  if (second) return pair(target, first, second);
  const { kind, optional, nullable } = first.field.type;
  return kind === "array" && !optional && !nullable ? many(target, first) : single(target, first);
}

export const Newtype = defineDerive({
  name: "Newtype",
  onField: {},
  coversAnyBase: true,
  expand(target) {
    const all = positionsOf(target);
    const taken = all.filter(({ isSkipped }) => !isSkipped);
    const forwarded = taken.find(({ field }) => field.origin === "forwarded")?.field;
    if (forwarded) {
      return target.report(
        forwarded.node,
        `@Newtype cannot read "${forwarded.name}" back, since it is no field of this file. Declare it in ${target.model.name}.`,
      );
    }
    const shape = shapeOf(target, taken);
    if (!shape || !isConstructible(target)) return;
    target.add({
      name: "from",
      isStatic: true,
      doc: "Wraps the parts.",
      parameters: taken.map(({ name }) => name),
      body: lines(shape.prelude, positionalBody(target, all, taken)),
      type: (types) => shape.fromOverloads(types).map((parameters) => factorySignature(types, parameters)),
    });
    for (const member of shape.members) target.add({ ...member, breaksOverride: member.name === "into" });
  },
});
