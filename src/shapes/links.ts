// The names that are looked up at run time.
import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { asExpression } from "../read/expressions.js";
import { dottedName, typeArgumentsOf } from "../read/nodes.js";
import { importOf, lookup, type Declaration } from "../read/scope.js";
import { identityOf } from "./queries.js";
import { beyondBasics, type Reading } from "./reading.js";
import { lazy, Unsupported, type Link, type Shape } from "./shape.js";

type Details = Pick<Link, "model" | "companion" | "structure" | "isQuery">;

/** An argument that nothing reads may be any type, so none is looked into yet. */
export function argumentShapes(nodes: t.TSType[], reading: Reading): Shape[] {
  return nodes.map((node) => {
    const name = node.type === "TSTypeReference" ? dottedName(node.typeName) : undefined;
    const declaration = name?.length === 1 ? lookup(reading.site, name[0]!, "type") : undefined;
    const passedOn = declaration && reading.bound.get(declaration.node);
    // The same shape for the same syntax, or a generic that mentions itself would never end.
    const key = `argument${identityOf([node, ...(isPlainName(node) ? [] : reading.bound.values())])}`;
    return passedOn ?? cached(reading.known, key, () => lazy(() => reading.read(node, reading)));
  });
}

function isPlainName(node: t.TSType): boolean {
  if (node.type === "TSTypeReference") return typeArgumentsOf(node).length === 0;
  return node.type === "TSLiteralType" || node.type.endsWith("Keyword");
}

/** Whether the code of the class or companion sees the value of this name as the type's own scope does. */
export function isInReach(name: string, { site, owner }: Reading): boolean {
  const value = lookup(site, name, "value");
  return !!value && value.node === lookup(owner.site, name, "value")?.node;
}

export function linkShape(
  name: t.Node,
  head: Declaration,
  given: Shape[],
  reading: Reading,
  details: Details,
): Shape {
  const parts = dottedName(name)!;
  const text = parts.join(".");
  const imported = importOf(head);
  if (imported?.typeOnly || details.isQuery) beyondBasics(reading);
  if (!imported?.typeOnly && !isInReach(parts[0]!, reading)) {
    const isHidden = lookup(reading.owner.site, parts[0]!, "value");
    throw new Unsupported(
      isHidden
        ? `${parts[0]} means something else around ${reading.owner.name}`
        : `${text} is not known to be a class`,
    );
  }
  return cached(
    reading.known,
    `${details.isQuery ? "typeof " : ""}${text}@${identityOf([head.node, ...given])}`,
    () => ({
      kind: "link",
      name: text,
      code: { node: asExpression(parts, name), owner: reading.owner },
      imported: imported && { ...imported, statement: head.statement },
      arguments: given,
      ...details,
    }),
  );
}

/** `import("./address.js").Address` */
export function importTypeShape(node: t.TSImportType, reading: Reading): Shape {
  // The specifier has moved between versions of Babel.
  const written = (node as { source?: t.Node }).source ?? (node.argument as t.Node | undefined);
  const source = written?.type === "TSLiteralType" ? written.literal : written;
  const parts = node.qualifier ? dottedName(node.qualifier) : undefined;
  if (!parts || source?.type !== "StringLiteral")
    throw new Unsupported("a type from another file must be imported by its name");
  const name = parts.join(".");
  return (
    codecShape(name, reading) ?? {
      kind: "link",
      name,
      code: { node: asExpression(parts, node), owner: reading.owner },
      imported: { source: source.value, name: parts[0]!, typeOnly: true },
      arguments: argumentShapes(typeArgumentsOf(node), reading),
    }
  );
}

/** The shape that the option `codecs` gives the type of this name. */
export function codecShape(name: string, reading: Reading): Shape | undefined {
  const codec = reading.codecs.get(name);
  if (!codec) return undefined;
  reading.usedCodecs.add(name);
  return cached(reading.known, `codec${identityOf([codec])}`, () => ({ kind: "custom", codec, name }));
}
