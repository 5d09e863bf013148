// The shape of the type that `Json.of` is given.
import type * as t from "@babel/types";
import type { CompanionModel } from "../../../read/model.js";
import { keyName, typeArgumentsOf } from "../../../read/nodes.js";
import { lookup, type Declaration } from "../../../read/scope.js";
import { argumentShapes } from "../../../shapes/links.js";
import { openShape } from "../../../shapes/parameters.js";
import { soleMember } from "../../../shapes/queries.js";
import { read, readingAt } from "../../../shapes/reader.js";
import type { Shape } from "../../../shapes/shape.js";
import type { CompanionOptions } from "./options.js";

/** The alias or interface that has the companion's name, if that is what it is given. */
export function ownDeclaration({ site, binding }: CompanionModel, type: t.TSType): Declaration | undefined {
  const isNamesake =
    binding !== undefined && type.type === "TSTypeReference" && keyName(type.typeName) === binding;
  const declaration = isNamesake ? lookup(site, binding, "type") : undefined;
  return /^TS(TypeAlias|Interface)Declaration$/.test(declaration?.node.type ?? "") ? declaration : undefined;
}

export function speaksOfKeys({ renameAll, only, fields }: CompanionOptions): boolean {
  return !!(renameAll || only || fields);
}

export function rootShape(
  companion: CompanionModel,
  type: t.TSType,
  options: CompanionOptions,
  usedCodecs: Set<string>,
): Shape {
  const { site, owner, binding } = companion;
  const declaration = ownDeclaration(companion, type);
  // With options, the type comes back to itself through the companion, so that they hold there too.
  const own = companion.hasOptions ? undefined : declaration?.node;
  const reading = { ...readingAt(owner, { codecs: options.codecs ?? new Map(), usedCodecs, own }), site };
  if (declaration && !options.codecs?.has(binding!))
    return openShape(binding!, declaration, reading, argumentShapes(typeArgumentsOf(type), reading));
  const shape = read(type, reading);
  // A second companion of a type has the type's keys for its own.
  const only = speaksOfKeys(options) ? soleMember(shape) : undefined;
  return (only?.kind === "link" && only.structure) || shape;
}
