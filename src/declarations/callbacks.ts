// The types of the functions and values in options. tsc could infer them, but a declaration cannot ask it to.
import type * as t from "@babel/types";
import type { UserCode } from "../options/readers.js";
import { localFunction } from "../read/calls.js";
import { readParameter } from "../read/constructor.js";
import {
  annotationOf,
  dottedName,
  isFunction,
  isWrapper,
  typeArgumentNames,
  typeParameterName,
  typeParametersOf,
  unwrap,
  type Site,
} from "../read/nodes.js";
import { lookup } from "../read/scope.js";
import { inferType } from "../read/types.js";
import type { Spelled, Unreachable } from "./reach.js";
import { isText, joined, withArguments, type Speller } from "./speller.js";

const NOT_A_FUNCTION: Unreachable = {
  problem: "the function is made by other code",
  fix: "Wrap it in an arrow function with annotations, or export it under a name.",
};
const GENERIC: Unreachable = {
  problem: "the function is generic",
  fix: "Wrap it in an arrow function with plain annotations.",
};

/** Their declarations take `any`. */
const TAKES_ANYTHING = new Set(["Boolean", "Number", "String"]);

/** The function that the code is, or that it names in this file. */
function functionOf({ node, owner }: UserCode): Site<t.Function> | undefined {
  const inner = unwrap(node);
  if (isFunction(inner)) return { node: inner, parent: owner.site };
  return inner.type === "Identifier" ? localFunction(owner.site, inner) : undefined;
}

/** Asks tsc about a function that has a name in reach, and reads the annotations of any other. */
function fromFunction(
  speller: Speller,
  code: UserCode,
  ask: (type: string) => string,
  read: (speller: Speller, site: Site<t.Function>) => Spelled,
): Spelled {
  const name = dottedName(unwrap(code.node));
  const asked = name
    ? joined([speller.typeOf(name, code.owner.site)], ([type]) => ask(type!))
    : NOT_A_FUNCTION;
  const site = isText(asked) ? undefined : functionOf(code);
  if (!site) return asked;
  return typeParametersOf(site.node).length > 0 ? GENERIC : read(speller, site);
}

function parameterType(speller: Speller, node: t.Node, site: Site): Spelled {
  const { annotation, initializer, name } = readParameter(node);
  if (annotation) return speller.written(annotation, site);
  return initializer
    ? speller.inferred(inferType(initializer, site), site)
    : { problem: "its parameter has no annotation", fix: `Write one: \`(${name ?? "value"}: Type) => …\`.` };
}

function writtenArgument(speller: Speller, site: Site<t.Function>): Spelled {
  const [first] = site.node.params;
  return first ? parameterType(speller, first, site) : "unknown";
}

function writtenResult(speller: Speller, site: Site<t.Function>): Spelled {
  const { node } = site;
  const annotation = annotationOf(node, "returnType");
  if (annotation) return speller.written(annotation, site);
  const [only, other] = node.body.type === "BlockStatement" ? node.body.body : [];
  const returned = only?.type === "ReturnStatement" && !other ? only.argument : node.body;
  const inferred = returned && !node.async ? speller.inferred(inferType(returned, site), site) : undefined;
  if (inferred && isText(inferred)) return inferred;
  return { problem: "its return type is not written out", fix: "Write one: `(…): Type => …`." };
}

export function argumentOf(speller: Speller, code: UserCode): Spelled {
  const name = dottedName(unwrap(code.node))?.join(".") ?? "";
  if (TAKES_ANYTHING.has(name) && !lookup(code.owner.site, name, "value")) return "unknown";
  const ask = (type: string): string => `${speller.global("Parameters")}<${type}>[0]`;
  return fromFunction(speller, code, ask, writtenArgument);
}

export function resultOf(speller: Speller, code: UserCode): Spelled {
  return fromFunction(speller, code, (type) => `${speller.global("ReturnType")}<${type}>`, writtenResult);
}

export function valueOf(speller: Speller, { node, owner }: UserCode): Spelled {
  const name = isWrapper(node) ? undefined : dottedName(node);
  return name && name[0] !== "undefined"
    ? speller.typeOf(name, owner.site)
    : speller.inferred(inferType(node, owner.site), owner.site);
}

/** A generic step names the class's type parameters through its builder: `<T>(builder: Box.FullBuilder<T>, value: T)`. */
export function genericStep(speller: Speller, { node, owner }: UserCode): Spelled {
  const site: Site = { node, parent: owner.site };
  const [builder, ...others] = (node as t.ClassMethod).params;
  const builderType = readParameter(builder!).annotation;
  const given = builderType ? typeArgumentNames(builderType) : [];
  const bindings = typeParametersOf(node).flatMap((parameter) => {
    const ofClass = typeParametersOf(owner.site.node)[given.indexOf(typeParameterName(parameter))];
    const argument = ofClass && speller.argumentFor(ofClass);
    return argument && isText(argument) ? [[parameter, argument] as const] : [];
  });
  const inStep = speller.binding(bindings);
  const own = typeParametersOf(node).filter((parameter) => !bindings.some(([bound]) => bound === parameter));
  const parameters = others.map((each, index) => {
    const { name = `value${index}`, isRest, isOptional } = readParameter(each);
    return joined(
      [parameterType(inStep, each, site)],
      ([type]) => `${isRest ? `...${name}` : isOptional ? `${name}?` : name}: ${type}`,
    );
  });
  const generics = joined(
    own.map((parameter) => inStep.typeParameter(parameter, site)),
    (texts) => withArguments("", texts),
  );
  return joined([generics, ...parameters], ([head, ...rest]) => `${head}(${rest.join(", ")})`);
}
