// The shape of the type that `Json.of` is given.
import type * as t from "@babel/types";
import type { CompanionModel } from "../../../read/model.js";
import { keyName, typeArgumentsOf, typeParametersOf } from "../../../read/nodes.js";
import { lookup, type Declaration } from "../../../read/scope.js";
import { declaredShape } from "../../../shapes/declarations.js";
import { argumentShapes } from "../../../shapes/links.js";
import { parameterShapes } from "../../../shapes/parameters.js";
import { soleMember } from "../../../shapes/queries.js";
import { read } from "../../../shapes/reader.js";
import type { Reading } from "../../../shapes/reading.js";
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
  const reading: Reading = {
    known: new Map(),
    codecs: options.codecs ?? new Map(),
    usedCodecs,
    // With options, the type comes back to itself through the companion, so that they hold there too.
    own: companion.hasOptions ? undefined : declaration?.node,
    owner,
    site,
    bound: new Map(),
    depth: 0,
    read,
  };
  if (declaration && !options.codecs?.has(binding!)) {
    const bare = argumentShapes(typeArgumentsOf(type), reading);
    const inner = {
      ...reading,
      site: { node: declaration.node, parent: declaration.scope },
      bound: new Map(),
    };
    return declaredShape(
      binding!,
      declaration,
      parameterShapes(typeParametersOf(declaration.node), inner, bare),
      reading,
    );
  }
  const shape = read(type, reading);
  // A second companion of a type has the type's keys for its own.
  const only = speaksOfKeys(options) ? soleMember(shape) : undefined;
  return (only?.kind === "link" && only.structure) || shape;
}
