// From a shape to its JSON Schema. It describes the usual spelling, and not all that `fromJSON` lets pass.
import { list, quote, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import {
  allows,
  alternatives,
  holds,
  isOpaque,
  isText,
  literalsOf,
  mayBeOpaque,
  recurses,
  soleMember,
  without,
} from "../../../shapes/queries.js";
import { anyOf, type Shape, type ShapeOf } from "../../../shapes/shape.js";
import type { Coder } from "../coder.js";
import { pairOf } from "../forms.js";
import { hasJson, isPlainClass } from "../linking/classes.js";
import { valueOfLink } from "../linking/names.js";
import { literalCode } from "../tests.js";
import { codeOf, type Draft, type Keywords } from "./draft.js";
import { objectDraft } from "./objects.js";

/** The static that describes a class, in any file. Its name and parameter are frozen. */
export const JSON_SCHEMA = "$jsonSchema";

const TEXT = '"string"';

const FIXED: Partial<Record<Shape["kind"], Draft>> = {
  string: { type: TEXT },
  number: { type: '"number"' },
  boolean: { type: '"boolean"' },
  bigint: { type: TEXT, pattern: quote("^[+-]?\\d+$") },
  Date: { type: TEXT, format: '"date-time"' },
  URL: { type: TEXT, format: '"uri"' },
  Uint8Array: {
    type: TEXT,
    format: '$$isOpenApi(drafting) ? "byte" : undefined',
    contentEncoding: '$$isOpenApi(drafting) ? undefined : "base64"',
    pattern: quote("^(?:[A-Za-z0-9+/]{4})*(?:[A-Za-z0-9+/]{2}==|[A-Za-z0-9+/]{3}=)?$"),
  },
};

const HOLES = {
  string: "[\\s\\S]*",
  number: "[+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d+)?",
  bigint: "-?\\d+",
};

function patternOf({ texts, holes }: ShapeOf<"template">): string {
  const escaped = texts.map((text) => text.replace(/[$()*+./?[\\\]^{|}]/g, "\\$&"));
  return `^${escaped.reduce((start, text, index) => start + HOLES[holes[index - 1]!] + text)}$`;
}

/** Whether the value that a `schema` checks is not what the JSON has. */
function isConverted(shape: Shape): boolean {
  return holds(
    shape,
    (part) => /^(bigint|Date|URL|Uint8Array|Set|Map|custom)$/.test(part.kind) || isPlainClass(part),
  );
}

function customDraft(coder: Coder, { inner, codec, schema }: ShapeOf<"custom">): Draft {
  if (codec) return `((${reference(codec, coder.out, "codec")}).jsonSchema ?? {})`;
  if (inner && isConverted(inner)) return draftOf(coder, inner);
  const fallback = inner ? `, ${codeOf(draftOf(coder, inner))}` : "";
  return `$$foreignSchema(drafting, ${reference(schema!, coder.out, "schema")}${fallback})`;
}

function containerDraft(coder: Coder, shape: Shape): Draft {
  const item = (part: Shape): Code => codeOf(draftOf(coder, part, true));
  if (shape.kind === "object") return objectDraft(coder, shape, draftOf);
  if ("item" in shape) return { type: '"array"', items: item(shape.item) };
  if (shape.kind === "tuple")
    return `$$tupleSchema(drafting, ${list(shape.items.map(item))}, ${shape.required}${shape.rest ? `, ${item(shape.rest)}` : ""})`;
  const map = shape as ShapeOf<"Map">;
  const entries = (): Code =>
    codeOf(objectDraft(coder, { properties: [], rest: map }, (_, part) => item(part)));
  const pairs = (): Code => codeOf({ type: '"array"', items: item(pairOf(map)) });
  if (mayBeOpaque(map.key)) return `($$isTextType(${coder.typeOf(map.key)}) ? ${entries()} : ${pairs()})`;
  return isText(map.key) ? entries() : pairs();
}

/** The code for a function that gives the schema. */
export function describerOf(coder: Coder, shape: Shape): Code {
  const only = soleMember(shape);
  const isContainer = only && (only.kind === "object" || recurses(only));
  return coder.routine({
    verb: "describe",
    shapes: alternatives(shape),
    parameters: ["drafting"],
    body: () => `return ${codeOf(isContainer ? containerDraft(coder, only) : draftOf(coder, shape))};`,
  });
}

function memberDraft(coder: Coder, shape: Shape): Draft {
  const fixed = FIXED[shape.kind];
  if (fixed) return fixed;
  if (shape.kind === "template") return { type: TEXT, pattern: quote(patternOf(shape)) };
  if (shape.kind === "custom") return customDraft(coder, shape);
  if (shape.kind === "anything") {
    const types = ["object", "array", ...(shape.isObject ? [] : ["string", "number", "boolean"])];
    return {
      anyOf: list(types.map((type) => codeOf({ type: quote(type), items: type === "array" && "{}" }))),
    };
  }
  if (isPlainClass(shape) && hasJson(shape.model))
    return `$$schemaOf(drafting, ${valueOfLink(coder, shape)}.${JSON_SCHEMA}, ${quote(shape.name)})`;
  if (isOpaque(shape)) return `$$linkedSchema(drafting, ${coder.typeOf(shape)})`;
  if (shape.kind !== "object" && !recurses(shape)) return containerDraft(coder, shape);
  const name = ("name" in shape && shape.name) || coder.out.model.name;
  return `$$schemaOf(drafting, ${describerOf(coder, shape)}, ${quote(name)})`;
}

/** One for each type that the literals have. */
function literalDrafts(members: Shape[]): Keywords[] {
  const values = literalsOf(anyOf(members.filter(({ kind }) => kind === "literal")))!;
  return [...new Set(values.map((value) => typeof value))]
    .filter((type) => !members.some(({ kind }) => kind === type))
    .map((type) => ({
      type: quote(type),
      enum: list(values.filter((value) => typeof value === type).map(literalCode)),
    }));
}

/** An `undefined` item is `null` in JSON, and an `undefined` property is absent. */
export function draftOf(coder: Coder, shape: Shape, isItem = false): Draft {
  if (allows(shape, "unknown")) return {};
  const members = alternatives(without(shape, "null", "undefined"));
  const drafts = [
    ...literalDrafts(members),
    ...members.flatMap((each) => (each.kind === "literal" ? [] : [memberDraft(coder, each)])),
  ];
  const isNullable = allows(shape, "null") || (isItem && allows(shape, "undefined"));
  if (drafts.length === 0) return isNullable ? "$$nullSchema(drafting)" : { not: "{}" };
  const all = list(drafts.map(codeOf));
  const present =
    drafts.length === 1
      ? drafts[0]!
      : drafts.every((each) => typeof each === "string")
        ? `$$unionSchema(${all})`
        : { anyOf: all };
  return isNullable ? `$$nullableSchema(drafting, ${codeOf(present)})` : present;
}
