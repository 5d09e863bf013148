// How generated code tells values apart.
import { inChunks, lines, list, quote, type Code } from "../../expansion/code.js";
import { alternatives } from "../../shapes/queries.js";
import type { Shape, ShapeOf } from "../../shapes/shape.js";

export function literalCode(value: string | number | boolean): Code {
  return typeof value === "string" ? quote(value) : String(value);
}

/** `a || b || …`, however many they are. */
export function either(tests: Code[]): Code {
  const chunks = inChunks(tests).map((chunk) => chunk.join(" || "));
  return chunks.length === 1 ? chunks[0]! : chunks.map((chunk) => `(${chunk})`).join(" || ");
}

export function verbatimTest(shapes: Shape[], value: Code): Code {
  const tests = shapes.map((shape) => {
    if (shape.kind === "literal") return `${value} === ${literalCode(shape.value)}`;
    if (shape.kind === "template")
      return `$$matchesTemplate(${value}, ${list(shape.texts.map(quote))}, ${list(shape.holes.map(quote))})`;
    if (shape.kind === "null") return `${value} === null`;
    return shape.kind === "number" ? `Number.isFinite(${value})` : `typeof ${value} === "${shape.kind}"`;
  });
  return either([...new Set(tests)]);
}

export function anythingTest({ isObject }: ShapeOf<"anything">, value: Code): Code {
  return `${isObject ? `typeof ${value} === "object"` : `${value} !== undefined`} && ${value} !== null`;
}

/** In a loop over an object's keys: passes over these, and over those that a larger type omits. */
export function passingOver(key: Code, names: string[], mayBeOmitted: boolean | undefined): Code {
  const tests = [...new Set(names)].map((name) => `${key} === ${quote(name)}`);
  if (mayBeOmitted) tests.push(`omitted?.has(${key})`);
  return tests.length > 0 ? `if (${tests.join(" || ")}) continue;` : "";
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

interface Discriminant {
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
