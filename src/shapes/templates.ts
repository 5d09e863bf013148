import type * as t from "@babel/types";
import { spelledOut } from "./operators.js";
import { alternatives } from "./queries.js";
import { anyOf, literalShape, Unsupported, type Shape, type ShapeOf } from "./shape.js";

type Pattern = Pick<ShapeOf<"template">, "texts" | "holes">;

/** Each is a test in the generated code. */
const MAX_PATTERNS = 2000;

const fixed = (text: string): Pattern => ({ texts: [text], holes: [] });

function patternsOf(shape: Shape): Pattern[] {
  return alternatives(spelledOut(shape)).flatMap((each) => {
    if (each.kind === "template") return each;
    if (each.kind === "literal") return fixed(String(each.value));
    if (each.kind === "boolean") return [fixed("true"), fixed("false")];
    if (each.kind === "null" || each.kind === "undefined") return fixed(each.kind);
    if (each.kind === "string" || each.kind === "number" || each.kind === "bigint")
      return { texts: ["", ""], holes: [each.kind] };
    throw new Unsupported("a template literal is only read with primitives and literals of this file in it");
  });
}

function followedBy(a: Pattern, b: Pattern): Pattern {
  return {
    texts: [...a.texts.slice(0, -1), a.texts.at(-1)! + b.texts[0]!, ...b.texts.slice(1)],
    holes: [...a.holes, ...b.holes],
  };
}

/** A union in a hole gives one member for each of its own, as in tsc. */
export function templateShape(quasis: t.TemplateElement[], holes: Shape[]): Shape {
  const [first, ...texts] = quasis.map(({ value }) => fixed(value.cooked ?? value.raw));
  let patterns = [first!];
  holes.forEach((hole, index) => {
    const endings = patternsOf(hole).map((each) => followedBy(each, texts[index]!));
    if (patterns.length * endings.length > MAX_PATTERNS)
      throw new Unsupported(`a template literal stands for more than ${MAX_PATTERNS} texts`);
    patterns = patterns.flatMap((start) => endings.map((ending) => followedBy(start, ending)));
  });
  return anyOf(
    patterns.map(({ texts: parts, holes: kinds }) =>
      kinds.length === 0 ? literalShape(parts[0]) : { kind: "template", texts: parts, holes: kinds },
    ),
  );
}
