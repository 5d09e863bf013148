// Whether the value that shares its name with an alias or an interface reads it.
import type * as t from "@babel/types";
import { companionOf } from "../../read/companions.js";
import { annotationOf, dottedName, typeArgumentsOf } from "../../read/nodes.js";
import { isOpaque, literalsOf, partsOf } from "../../shapes/queries.js";
import { anyOf, type Shape } from "../../shapes/shape.js";
import { textOf } from "../analysis.js";
import type { Found } from "../trace.js";
import { hasMember, isGivenReader, valueNode } from "./classes.js";
import type { Fault } from "./fault.js";
import { mention, word, type Sight } from "./sight.js";
import { membersOf, shapeOfConstant, shapeOfType } from "./trial.js";

/** Whether an alias is worked out from the value of its name, or spells out the same as `node`. */
function isDefinedBy(type: Found, value: Found, node?: t.Node): boolean {
  const alias = type.declaration.node;
  if (alias.type !== "TSTypeAliasDeclaration") return false;
  const text = textOf(type.file, alias.typeAnnotation);
  const isSame = !!node && text.replace(/\s/g, "") === textOf(value.file, node).replace(/\s/g, "");
  return isSame || new RegExp(`typeof\\s+${word(value.name)}`).test(text);
}

/** What the value is, if that is not what reads the type. */
function otherCompanion(type: Found, value: Found, call: t.Node): string | undefined {
  const [given] = typeArgumentsOf(call);
  if (given?.type !== "TSTypeReference" || isDefinedBy(type, value, given)) return undefined;
  const text = textOf(value.file, given);
  const isOwn = [type.name, value.name].some((name) => new RegExp(word(name)).test(text));
  return isOwn ? undefined : `the companion of ${text}`;
}

function otherConstants(type: Found, value: Found, constant: Shape): string | undefined {
  const parts = /^(object|tuple|array)$/.test(constant.kind) ? partsOf(constant) : [constant];
  const members = membersOf(shapeOfType(type));
  const isInterface = type.declaration.node.type === "TSInterfaceDeclaration";
  if (!isInterface && (!members || members.some(isOpaque))) return undefined;
  if (!members?.every(({ kind }) => /^(literal|string|number|boolean)$/.test(kind)))
    return "a constant that is no reader";
  const values = membersOf(anyOf(parts)) && literalsOf(anyOf(parts));
  const wanted = literalsOf(anyOf(members));
  if (!values || (!wanted && isDefinedBy(type, value))) return undefined;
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
    return { type, problem, still: "read", mends: [] };
  }

  const [only, other] = constant ?? [];
  let meaning: string | undefined;
  if (companionOf(value.file, value.declaration)) meaning = otherCompanion(type, value, node);
  else if (only && !other && !isOpaque(only) && !/^(unknown|anything)$/.test(only.kind))
    meaning = otherConstants(type, value, only);
  else if ("params" in node) meaning = "a function";
  else if (node.type === "TSModuleDeclaration") meaning = "a namespace";
  else if (node.type === "CallExpression" && dottedName(node.callee)?.[0] === "Symbol") meaning = "a symbol";
  if (!meaning) return undefined;
  // Packages often declare a class as an interface beside a constant.
  if (sight.factsOf(value.file).isAmbient && type.declaration.node.type === "TSInterfaceDeclaration")
    return { type, problem: "has no `fromJSON`", mends: [] };
  return {
    type,
    problem: `means something else as a value, where ${mention(sight, value)} is ${meaning}`,
    mends: [],
    advice: "Rename that value, or give the field a `codec`",
  };
}
