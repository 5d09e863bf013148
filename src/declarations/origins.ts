// Where each line of a sidecar comes from. The origin rides at the end of its line until the text is final.
import type * as t from "@babel/types";
import type { SourceMapSegment } from "@jridgewell/sourcemap-codec";
import type { ClassOutput } from "../expansion/class-output.js";
import type { Expansion } from "../expansion/expansion.js";
import { allFields, ancestry, variantClasses } from "../read/lineage.js";
import { isInside } from "../read/nodes.js";

const MARK = "\0";

const DECLARED_NAME =
  /^(\s*(?:(?:export|default|function|const|get|set|interface|namespace|type|readonly) (?=[^\s(<]))*)("[^"]*"|\[[^\]]*\]|[\p{ID_Continue}$]+)/u;

/** Marks the lines that declare something and have no origin yet. `originOf` is given the declared name. */
export function withOrigins(text: string, originOf: (name: string) => t.Node): string {
  const mark = (line: string): string => {
    const name = line.includes(MARK) ? undefined : DECLARED_NAME.exec(line)?.[2];
    const place = name && originOf(name.replace(/^"|"$/g, "")).loc;
    if (!place) return line;
    const { start, end } = place;
    const endColumn = end.line === start.line ? end.column : start.column + 1;
    return line + MARK + [start.line, start.column, endColumn].join();
  };
  return text.split("\n").map(mark).join("\n");
}

/** Where the names in a class's nested types come from: the steps of its builder, and keys named like its fields. */
export function nestedOrigins({ model }: ClassOutput, { embedded }: Expansion): (name: string) => t.Node {
  const family = [...ancestry(model), ...variantClasses(model)];
  const generated = embedded
    .flatMap((each) => ("type" in each ? [] : each.members))
    .filter(({ use }) =>
      family.some(({ site }) => isInside(use.node, site.node) || use.target.node === site.node),
    );
  const own = generated.filter(({ use }) => use.target.node === model.site.node);
  // A later entry wins.
  const nodes = new Map([...allFields(model), ...generated, ...own].map(({ name, node }) => [name, node]));
  const fallback = own[0]?.use.node ?? model.decorators[0]?.node ?? model.site.node.id!;
  return (name) => nodes.get(name) ?? fallback;
}

/** The line without its origin, and that as a source map has it: from the declared name to its place in the source. */
export function takeOrigin(markedLine: string): { text: string; segments: SourceMapSegment[] } {
  const [text = "", origin] = markedLine.split(MARK);
  const declared = origin && DECLARED_NAME.exec(text);
  if (!declared) return { text, segments: [] };
  const [line, start, end] = origin.split(",").map(Number) as [number, number, number];
  const nameStart: SourceMapSegment = [declared[1]!.length, 0, line - 1, start];
  return { text, segments: [nameStart, [declared[0].length, 0, line - 1, end]] };
}
