// The shape of the type that `Json.of` is given.
import { keyName, typeArgumentsOf } from "../../../read/nodes.js";
import { lookup, type Declaration } from "../../../read/scope.js";
import { argumentShapes } from "../../../shapes/links.js";
import { openShape } from "../../../shapes/parameters.js";
import { soleMember } from "../../../shapes/queries.js";
import { read, readingAt } from "../../../shapes/reader.js";
import { Unsupported, type Shape } from "../../../shapes/shape.js";
import { attempt, explained } from "../obstacles.js";
import { withKeyOptions } from "./keys.js";
import type { Companion } from "./options.js";

/** The alias or interface that has the companion's name, if that is what it is given. */
export function ownDeclaration({ site, binding, type }: Companion): Declaration | undefined {
  const isNamesake =
    binding !== undefined && type.type === "TSTypeReference" && keyName(type.typeName) === binding;
  const declaration = isNamesake ? lookup(site, binding, "type") : undefined;
  return /^TS(TypeAlias|Interface)Declaration$/.test(declaration?.node.type ?? "") ? declaration : undefined;
}

function speaksOfKeys({ options }: Companion): boolean {
  return !!(options.renameAll || options.only || options.fields);
}

function writtenShape(companion: Companion, usedCodecs: Set<string>): Shape {
  const { site, owner, binding, type, options } = companion;
  const declaration = ownDeclaration(companion);
  // With options, the type comes back to itself through the companion, so that they hold there too.
  const own = companion.hasOptions ? undefined : declaration?.node;
  const reading = { ...readingAt(owner, { codecs: options.codecs ?? new Map(), usedCodecs, own }), site };
  if (declaration && !options.codecs?.has(binding!))
    return openShape(binding!, declaration, reading, argumentShapes(typeArgumentsOf(type), reading));
  const shape = read(type, reading);
  // A second companion of a type has the type's keys for its own.
  const only = speaksOfKeys(companion) ? soleMember(shape) : undefined;
  return (only?.kind === "link" && only.structure) || shape;
}

/** Reports a type that cannot be converted, and gives nothing then. */
export function shapeOf(companion: Companion): Shape | undefined {
  const { owner, type, options } = companion;
  const { problems } = owner.file;
  const usedCodecs = new Set<string>();
  const shape = attempt(() => {
    const written = writtenShape(companion, usedCodecs);
    return speaksOfKeys(companion) ? withKeyOptions(companion, written) : written;
  });
  if (shape instanceof Unsupported) {
    return problems.report(
      type,
      `Json.of cannot convert this type: ${explained(shape, type)}. Change the type, or give that part a codec under \`codecs\` or \`fields\`.`,
    );
  }
  const only = soleMember(shape);
  if (only?.kind === "link" && only.companion?.owner === owner)
    return problems.report(
      type,
      `${owner.name} would be read by nothing but itself. Give Json.of the type ${owner.name}.`,
    );
  for (const [name, { key }] of options.codecs ?? [])
    if (!usedCodecs.has(name))
      problems.warn(key, `No type in ${owner.name} is called ${name}. Remove its codec, or mend the name.`);
  return shape;
}
