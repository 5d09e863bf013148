// How generated code tells values apart, and what it calls them in messages.
import { inChunks, lines, list, quote, type Code } from "../../expansion/code.js";
import { alternatives, isText } from "../../shapes/queries.js";
import type { Shape, ShapeOf } from "../../shapes/shape.js";

export function literalCode(value: string | number | boolean): Code {
  return typeof value === "string" ? quote(value) : String(value);
}

export function verbatimTest(shapes: Shape[], value: Code): Code {
  const tests = shapes.map((shape) => {
    if (shape.kind === "literal") return `${value} === ${literalCode(shape.value)}`;
    if (shape.kind === "template")
      return `$$matchesTemplate(${value}, ${list(shape.texts.map(quote))}, ${list(shape.holes.map(quote))})`;
    if (shape.kind === "null") return `${value} === null`;
    return shape.kind === "number" ? `Number.isFinite(${value})` : `typeof ${value} === "${shape.kind}"`;
  });
  const chunks = inChunks([...new Set(tests)]).map((chunk) => chunk.join(" || "));
  return chunks.length === 1 ? chunks[0]! : chunks.map((chunk) => `(${chunk})`).join(" || ");
}

export function anythingTest({ isObject }: ShapeOf<"anything">, value: Code): Code {
  return `${isObject ? `typeof ${value} === "object"` : `${value} !== undefined`} && ${value} !== null`;
}

export function not(test: Code): Code {
  if (/^[\w$.]+\([^()]*\)$/.test(test)) return `!${test}`;
  return /^(typeof )?[\w$.]+ === [\w"]+$/.test(test) ? test.replace("===", "!==") : `!(${test})`;
}

/** `if … else if … else`. A branch without statements only ends the search. */
export function branches(cases: [test: Code, statements: Code][], otherwise: Code): Code {
  if (cases.length === 0) return otherwise;
  const [[test, statements], ...others] = cases as [[Code, Code], ...[Code, Code][]];
  const rest = branches(others, otherwise);
  if (!statements) return rest && `if (${not(test)}) ${block(rest)}`;
  return `if (${test}) ${block(statements, true)}${rest && ` else ${others.length > 0 ? rest : block(rest)}`}`;
}

export function block(statements: Code, hasElse = false): Code {
  const isSingle =
    !statements.includes("\n") &&
    !/^(const|let) /.test(statements) &&
    !(hasElse && statements.startsWith("if"));
  return isSingle ? statements : lines("{", statements, "}");
}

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
  if (shape.kind === "template")
    return `text like \`${shape.texts.reduce((start, text, index) => `${start}\${${shape.holes[index - 1]}}${text}`)}\``;
  if (shape.kind === "tuple") return tupleNoun(shape);
  if (shape.kind === "Map" && isInJson) return isText(shape.key) ? "an object" : "an array of pairs";
  if (shape.kind === "object" && shape.name) return `an object (${shape.name})`;
  return (isInJson && NOUNS_IN_JSON[shape.kind]) || (NOUNS[shape.kind] ?? `a ${shape.kind}`);
}

/** `"a string or null"`, as code. */
export function expectation(shapes: Shape[], isInJson = true): Code {
  const all = shapes.flatMap((shape) => alternatives(shape)).filter(({ kind }) => kind !== "undefined");
  const nouns = [...new Set(all.map((shape) => nounOf(shape, isInJson)))];
  const last = nouns.pop() ?? "nothing";
  return quote(nouns.length > 0 ? `${nouns.join(", ")} or ${last}` : last);
}

export interface Discriminant {
  name: string;
  key: string;
  /** The literals that each of the object types has there. */
  tags: Shape[][];
}

/** A key whose literal value tells these object types apart. */
export function discriminantOf(objects: ShapeOf<"object">[]): Discriminant | undefined {
  for (const { name, key } of objects[0]!.properties) {
    const tags = objects.map(({ properties }) => {
      const property = properties.find((each) => each.key === key);
      const isSure = property && !property.aliases?.length && !property.goes && !property.isDefaulted;
      return isSure ? alternatives(property.shape) : [];
    });
    const values = tags.flat().map((tag) => (tag.kind === "literal" ? tag.value : undefined));
    const areDistinct = !values.includes(undefined) && new Set(values).size === values.length;
    if (areDistinct && tags.every((list) => list.length > 0)) return { name, key, tags };
  }
  return undefined;
}
