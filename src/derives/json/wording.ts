// What the messages of generated code call a shape.
import { eitherOf } from "../../runtime/json/types/type.js";
import { alternatives, isText } from "../../shapes/queries.js";
import type { Shape, ShapeOf } from "../../shapes/shape.js";

const NOUNS: Partial<Record<Shape["kind"], string>> = {
  string: "a string",
  number: "a finite number",
  boolean: "a boolean",
  null: "null",
  array: "an array",
  object: "an object",
  unknown: "a value",
  custom: "a value",
};

const NOUNS_IN_JSON: typeof NOUNS = {
  bigint: "an integer as text",
  Date: "an ISO 8601 date",
  URL: "an absolute URL",
  Uint8Array: "base64 text",
  Set: "an array",
};

/** As a type spells it, with the backticks. */
export function templateText({ texts, holes }: ShapeOf<"template">): string {
  return `\`${texts.reduce((start, text, index) => `${start}\${${holes[index - 1]}}${text}`)}\``;
}

function tupleNoun({ items, required, rest }: ShapeOf<"tuple">): string {
  const count = rest
    ? `at least ${required}`
    : required < items.length
      ? `${required} to ${items.length}`
      : required;
  return `an array of ${count} item${(rest ? required : items.length) === 1 ? "" : "s"}`;
}

function nounOf(shape: Shape, isInJson: boolean): string {
  if (shape.kind === "literal") return JSON.stringify(shape.value);
  if (shape.kind === "link" || shape.kind === "parameter") return shape.name;
  if (shape.kind === "custom" && shape.name) return shape.name;
  if (shape.kind === "anything") return shape.isObject ? "an object" : "a value";
  if (shape.kind === "derived") return shape.operator === "index" ? "a value" : "an object";
  if (shape.kind === "template") return `text like ${templateText(shape)}`;
  if (shape.kind === "tuple") return tupleNoun(shape);
  if (shape.kind === "Map" && isInJson) return isText(shape.key) ? "an object" : "an array of pairs";
  if (shape.kind === "object" && shape.name) return `an object (${shape.name})`;
  return (isInJson && NOUNS_IN_JSON[shape.kind]) || (NOUNS[shape.kind] ?? `a ${shape.kind}`);
}

/** `a string or null` */
export function expectation(shapes: Shape[], isInJson = true): string {
  const all = shapes.flatMap((shape) => alternatives(shape)).filter(({ kind }) => kind !== "undefined");
  return eitherOf(all.map((shape) => nounOf(shape, isInJson)));
}
