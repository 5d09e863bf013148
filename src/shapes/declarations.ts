// Aliases and interfaces, as this file spells them out.
import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { readDoc } from "../read/docs.js";
import { namesakesOf } from "../read/namesakes.js";
import { typeParametersOf } from "../read/nodes.js";
import type { Declaration } from "../read/scope.js";
import { intersection } from "./intersection.js";
import { objectShape } from "./objects.js";
import { identityOf, soleMember } from "./queries.js";
import type { Reading } from "./reading.js";
import { lazy, Unsupported, type Shape } from "./shape.js";

/** Ends a generic alias that gives itself ever longer arguments. */
const MAX_ALIASES = 100;

/** With every other declaration of it in its scope. */
function interfaceShape(name: string, { scope }: Declaration, readingOf: (node: t.Node) => Reading): Shape {
  const parts = namesakesOf(name, scope).flatMap((node) => {
    if (node.type !== "TSInterfaceDeclaration") return [];
    const reading = readingOf(node);
    const bases = (node.extends ?? []).map((base) => {
      // A base has its type arguments where a reference does.
      const reference = { ...base, type: "TSTypeReference", typeName: base.expression };
      return reading.read(reference as t.TSType, reading);
    });
    return [...bases, objectShape(node.body.body, reading)];
  });
  return intersection(parts, "extends", readingOf(scope.node));
}

export function docOf({ node, statement }: Declaration): string | undefined {
  return readDoc(statement ?? node);
}

export function declaredShape(
  name: string,
  declaration: Declaration,
  given: Shape[],
  reading: Reading,
): Shape {
  const { node, scope } = declaration;
  const depth = given.length > 0 ? reading.depth + 1 : 0;
  const readingOf = (declared: t.Node): Reading => {
    const inner = {
      ...reading,
      site: { node: declared, parent: scope },
      bound: new Map(),
      depth,
      path: name,
    };
    typeParametersOf(declared).forEach((parameter, index) => {
      const fallback = parameter.default;
      const shape = given[index] ?? (fallback && lazy(() => reading.read(fallback, inner)));
      if (shape) inner.bound.set(parameter, shape);
    });
    return inner;
  };
  const work = (): Shape => {
    if (depth > MAX_ALIASES) throw new Unsupported(`${name} never ends`);
    const whole =
      node.type === "TSTypeAliasDeclaration"
        ? reading.read(node.typeAnnotation, readingOf(node))
        : interfaceShape(name, declaration, readingOf);
    const only = soleMember(whole);
    if (only?.kind === "object" && only.name === undefined)
      Object.assign(only, { name, doc: docOf(declaration) });
    return whole;
  };
  return cached(reading.known, identityOf([node, ...given]), () => lazy(work, { name, node }));
}
