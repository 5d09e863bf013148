// The shape of a type that is given by its name.
import type * as t from "@babel/types";
import { cached } from "../maps.js";
import { classOf } from "../read/classes.js";
import { companionOf } from "../read/companions.js";
import { DECORATORS_SOURCE } from "../read/imports.js";
import { enumMembers } from "../read/literals.js";
import { dottedName, keyName, typeArgumentsOf } from "../read/nodes.js";
import { declaredIn, importOf, lookup, type Declaration } from "../read/scope.js";
import { declaredShape } from "./declarations.js";
import { globalShape } from "./globals.js";
import { argumentShapes, codecShape, isInReach, linkShape } from "./links.js";
import { beyondBasics, type Reading } from "./reading.js";
import { identityOf } from "./queries.js";
import { anyOf, literalShape, SIMPLE, Unsupported, type Shape } from "./shape.js";

/** Follows the namespaces of this file, and gives the names that are left. */
function innermost(declaration: Declaration, names: string[]): [Declaration, string[]] {
  const { node, scope } = declaration;
  const body = node.type === "TSModuleDeclaration" && names.length > 0 ? node.body : undefined;
  const inner = body && declaredIn({ node: body, parent: scope }, names[0]!, "type");
  return inner ? innermost(inner, names.slice(1)) : [declaration, names];
}

/** In JavaScript, and after `new`, a variable names its class, be that an expression or what `require` gave. */
function classVariable(name: string, { site, owner }: Reading): Declaration | undefined {
  const declaration = lookup(site, name, "value");
  return !owner.file.isTypeScript || classOf(owner.file, declaration) ? declaration : undefined;
}

/** The `schema` of `type User = z.infer<typeof schema>`. */
export function inferredFrom(node: t.Node): string | undefined {
  const type = node.type === "TSTypeAliasDeclaration" ? node.typeAnnotation : undefined;
  const [argument] = type?.type === "TSTypeReference" ? typeArgumentsOf(type) : [];
  const result = type?.type === "TSTypeReference" ? dottedName(type.typeName)?.at(-1) : undefined;
  const isInferred = argument?.type === "TSTypeQuery" && /^(infer|output|InferOutput)$/.test(result ?? "");
  return isInferred ? keyName(argument.exprName) : undefined;
}

function aliasShape(
  name: t.Node,
  head: Declaration,
  declaration: Declaration,
  given: Shape[],
  reading: Reading,
): Shape {
  const parts = dottedName(name)!;
  const own = parts.at(-1)!;
  if (inferredFrom(declaration.node) === own) {
    beyondBasics(reading);
    return linkShape(name, head, [], reading, {});
  }
  const structure = declaredShape(own, declaration, given, reading);
  const companion = companionOf(reading.owner.file, declaredIn(declaration.scope, own, "value"));
  if (!companion || reading.own === declaration.node) return structure;
  if (!companion.hasOptions && (reading.isBasic || !isInReach(parts[0]!, reading))) return structure;
  return linkShape(name, head, given, reading, { companion, structure });
}

export function referenceShape(name: t.Node, typeArguments: t.TSType[], reading: Reading): Shape {
  const parts = dottedName(name) ?? ["this"];
  const text = parts.join(".");
  const head = lookup(reading.site, parts[0]!, "type") ?? classVariable(parts[0]!, reading);
  if (head?.node.type === "TSTypeParameter") {
    const bound = reading.bound.get(head.node);
    if (!bound) throw new Unsupported(`the type parameter ${text} is not known at run time`);
    return bound;
  }
  const codec = codecShape(text, reading);
  if (codec) return codec;
  if (!head) return globalShape(text.replace(/^globalThis\./, ""), typeArguments, reading);
  const imported = importOf(head);
  if (imported?.source === DECORATORS_SOURCE && [imported.name, parts[1]].includes("JsonValue"))
    return SIMPLE.unknown;

  const [declaration, members] = innermost(head, parts.slice(1));
  const { node } = declaration;
  const given = argumentShapes(typeArguments, reading);
  if (node.type === "TSTypeAliasDeclaration" || node.type === "TSInterfaceDeclaration")
    return aliasShape(name, head, declaration, given, reading);
  if (node.type === "TSEnumDeclaration") {
    const values = enumMembers(node);
    const chosen = values && new Set(members[0] === undefined ? values.values() : [values.get(members[0])]);
    if (chosen)
      return cached(reading.known, text + identityOf([node]), () => anyOf([...chosen].map(literalShape)));
    beyondBasics(reading);
    if (node.const || node.declare) throw new Unsupported(`the enum ${node.id.name} has a computed member`);
  }
  const model = classOf(reading.owner.file, declaration);
  if (members.length > 0 && model) throw new Unsupported(`${text} has no JSON form that this file shows`);
  // Such as `z.infer<typeof schema>`.
  if (typeArguments.some(({ type }) => type === "TSTypeQuery"))
    throw new Unsupported(`only tsc can work out what ${text} gives`);
  return linkShape(name, head, given, reading, { model });
}
