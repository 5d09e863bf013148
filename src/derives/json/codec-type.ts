import type * as t from "@babel/types";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { entries, type UserCode } from "../../options/readers.js";
import { annotationOf, dottedName, isFunction, isWrapper, unwrap } from "../../read/nodes.js";
import { lookup } from "../../read/scope.js";

/** The object literal that the codec is, or that a constant which is not exported holds. */
function literalOf({ node, owner }: UserCode): t.ObjectExpression | undefined {
  const written = unwrap(node);
  const declaration = written.type === "Identifier" ? lookup(owner.site, written.name, "value") : undefined;
  const isLocal = declaration?.statement?.type === "VariableDeclaration";
  const initializer =
    isLocal && declaration.node.type === "VariableDeclarator" ? declaration.node.init : undefined;
  const value = initializer ? unwrap(initializer) : written;
  const isSpelledOut =
    value.type === "ObjectExpression" && value.properties.every((each) => "key" in each && !each.computed);
  return isSpelledOut ? value : undefined;
}

/** What `to` is annotated to return, else what `from` is annotated to take. */
export function codecType(types: TypePrinter, codec: UserCode): string {
  const literal = literalOf(codec);
  if (!literal) {
    const hasType = isWrapper(codec.node) || dottedName(codec.node);
    return hasType ? `${types.global("ReturnType")}<(${types.valueOf(codec)})["to"]>` : "unknown";
  }
  const parts = entries({ ...codec, name: "codec", node: literal }) ?? [];
  const [to, from] = ["to", "from"].map((name) => parts.find((each) => each.name === name));
  if (to && (dottedName(to.node) || annotationOf(to.node, "returnType"))) return types.resultOf(to);
  const parameter = from && isFunction(from.node) ? from.node.params[0] : undefined;
  return parameter && annotationOf(parameter) ? types.argumentOf(from!) : "unknown";
}
