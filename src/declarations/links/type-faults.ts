// Whether an alias or an interface has a value that reads it.
import type * as t from "@babel/types";
import { explained } from "../../derives/json/obstacles.js";
import { companionOf } from "../../read/companions.js";
import { annotationOf, dottedName, isVariable, typeArgumentsOf, walk } from "../../read/nodes.js";
import { declaredIn, lookup } from "../../read/scope.js";
import { alternatives, isOpaque, literalsOf, obstacleIn, partsOf } from "../../shapes/queries.js";
import { inferredFrom } from "../../shapes/references.js";
import { anyOf, Unsupported, type Shape } from "../../shapes/shape.js";
import type { Found } from "../trace.js";
import { hasMember, isGivenReader, valueNode } from "./classes.js";
import { GIVE_A_CODEC, type Fault } from "./fault.js";
import { valueMend } from "./mends.js";
import { mention, textOf, word, type Sight } from "./sight.js";
import { shapeOfConstant, shapeOfType } from "./trial.js";

/** Nothing if that much cannot be worked out. */
export function membersOf(shape: Shape): Shape[] | undefined {
  try {
    return alternatives(shape);
  } catch (error) {
    if (error instanceof Unsupported) return undefined;
    throw error;
  }
}

/** `interface Response` beside `new Response()`: a constant would take the global's place. */
function isNameTaken({ name, declaration: { scope } }: Found): boolean {
  let isTaken = !!declaredIn(scope, name, "value")?.node.type.match(/^(?!TSModule)/);
  walk(scope, (site) => {
    const { node } = site;
    if (/^(TS(Interface|TypeAlias)Declaration|ExportSpecifier)$/.test(node.type)) return false;
    const isOwn = /^(ExportDefault|TSModule)Declaration$/.test(site.parent?.node.type ?? "");
    if (node.type === "Identifier" && node.name === name && !isOwn && isVariable(site))
      isTaken ||= [undefined, scope].includes(lookup(site, name, "value")?.scope);
    return true;
  });
  return isTaken;
}

function isInAmbientNamespace({ declaration }: Found): boolean {
  for (let site: typeof declaration.scope | undefined = declaration.scope; site; site = site.parent)
    if (site.node.type === "TSModuleDeclaration" && site.node.declare) return true;
  return false;
}

/** The constant beside `type User = z.infer<typeof userSchema>`. */
function schemaBeside(type: Found): Found | undefined {
  const name = inferredFrom(type.declaration.node);
  const declaration = name === undefined ? undefined : declaredIn(type.declaration.scope, name, "value");
  return declaration?.node.type === "VariableDeclarator" ? { ...type, name: name!, declaration } : undefined;
}

export function valuelessFault(sight: Sight, type: Found): Fault {
  const fault = { type, problem: "is only a type", isMissing: true, mends: [] };
  if (isInAmbientNamespace(type) || sight.factsOf(type.file).isAmbient)
    return { ...fault, advice: GIVE_A_CODEC };
  if (isNameTaken(type))
    return {
      ...fault,
      advice: `Its file has another use for that name as a value, so rename one of the two`,
    };
  const schema = schemaBeside(type);
  if (schema) return { ...fault, mends: [valueMend(sight, type, schema)] };
  const shape = shapeOfType(type);
  const obstacle = obstacleIn(shape);
  if (!obstacle) return { ...fault, mends: [valueMend(sight, type)], behind: [shape] };
  const problem = `is only a type, and can have no companion as it stands: ${explained(obstacle, type.declaration.node)}`;
  return { ...fault, problem, advice: GIVE_A_CODEC };
}

/** Whether an alias is worked out from the value of its name, or spells out the same as `node`. */
function isDefinedBy(sight: Sight, type: Found, value: Found, node?: t.Node): boolean {
  const alias = type.declaration.node;
  if (alias.type !== "TSTypeAliasDeclaration") return false;
  const text = textOf(sight, type.file, alias.typeAnnotation);
  const isSame = !!node && text.replace(/\s/g, "") === textOf(sight, value.file, node).replace(/\s/g, "");
  return isSame || new RegExp(`typeof\\s+${word(value.name)}`).test(text);
}

/** What the value is, if that is not what reads the type. */
function otherCompanion(sight: Sight, type: Found, value: Found, call: t.Node): string | undefined {
  const [given] = typeArgumentsOf(call);
  if (given?.type !== "TSTypeReference" || isDefinedBy(sight, type, value, given)) return undefined;
  const text = textOf(sight, value.file, given);
  const isOwn = [type.name, value.name].some((name) => new RegExp(word(name)).test(text));
  return isOwn ? undefined : `the companion of ${text}`;
}

function otherConstants(sight: Sight, type: Found, value: Found, constant: Shape): string | undefined {
  const parts = /^(object|tuple|array)$/.test(constant.kind) ? partsOf(constant) : [constant];
  const members = membersOf(shapeOfType(type));
  const isInterface = type.declaration.node.type === "TSInterfaceDeclaration";
  if (!isInterface && (!members || members.some(isOpaque))) return undefined;
  if (!members?.every(({ kind }) => /^(literal|string|number|boolean)$/.test(kind)))
    return "a constant that is no reader";
  const values = membersOf(anyOf(parts)) && literalsOf(anyOf(parts));
  const wanted = literalsOf(anyOf(members));
  if (!values || (!wanted && isDefinedBy(sight, type, value))) return undefined;
  const isSame = wanted?.length === values.length && wanted.every((each) => values.includes(each));
  const shown = values.slice(0, 3).map((each) => JSON.stringify(each));
  return isSame
    ? undefined
    : `a constant that holds ${shown.join(", ") || "nothing"}${values.length > 3 ? ", …" : ""}`;
}

function hasKey(members: Shape[] | undefined, ...names: string[]): boolean {
  return !!members?.some(
    (each) => each.kind === "object" && each.properties.some(({ name }) => names.includes(name)),
  );
}

/** What a declared constant is said to be, or else what it starts with. */
function constantOf(value: Found): Shape[] | undefined {
  const { node } = value.declaration;
  if (node.type !== "VariableDeclarator" || node.id.type !== "Identifier") return undefined;
  const typeAnnotation = annotationOf(node.id);
  const said = typeAnnotation && ({ type: "TSAsExpression", expression: node.id, typeAnnotation } as const);
  const isLiteral = /^(Object|Array)Expression$/.test(valueNode(value).type);
  const written = isLiteral ? valueNode(value) : (said ?? node.init);
  return written ? membersOf(shapeOfConstant(value, written)) : undefined;
}

/** A value that is made by a call, as a schema is, cannot be judged, and passes. */
export function valueFault(sight: Sight, type: Found, value: Found): Fault | undefined {
  const node = valueNode(value);
  const constant = constantOf(value);
  const isReader = node.type === "ObjectExpression" && hasMember(node.properties, "fromJSON");
  if (hasKey(constant, "~standard", "tryFromJSON")) return undefined;
  if (isReader || hasKey(constant, "fromJSON") || isGivenReader(sight, value)) {
    const members = membersOf(shapeOfType(type));
    if (!members?.every(({ kind }) => kind === "object") || hasKey(members, "toJSON")) return undefined;
    const problem = "has a `fromJSON`, and its values have no `toJSON`";
    return { type, problem, still: "read", mends: [], advice: GIVE_A_CODEC };
  }

  const [only, other] = constant ?? [];
  let meaning: string | undefined;
  if (companionOf(value.file, value.declaration)) meaning = otherCompanion(sight, type, value, node);
  else if (only && !other && !isOpaque(only) && !/^(unknown|anything)$/.test(only.kind))
    meaning = otherConstants(sight, type, value, only);
  else if ("params" in node) meaning = "a function";
  else if (node.type === "TSModuleDeclaration") meaning = "a namespace";
  else if (node.type === "CallExpression" && dottedName(node.callee)?.[0] === "Symbol") meaning = "a symbol";
  if (!meaning) return undefined;
  return {
    type,
    problem: `means something else as a value, where ${mention(sight, value)} is ${meaning}`,
    mends: [],
    advice: `Rename that value, or ${GIVE_A_CODEC.replace("G", "g")}`,
  };
}
