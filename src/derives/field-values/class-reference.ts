import type { Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import type { UserCode } from "../../options/readers.js";
import { classOf } from "../../read/classes.js";
import { asExpression } from "../../read/expressions.js";
import type { ClassModel } from "../../read/model.js";
import { importOf, lookup } from "../../read/scope.js";
import { dottedName, unwrap } from "../../read/nodes.js";
import type { Type } from "../../read/types.js";
import type { Target } from "../target.js";

/** A global that is not on this list may be an interface, which has no value. */
const GLOBAL_CLASSES =
  /^(AbortController|AbortSignal|ArrayBuffer|Blob|Buffer|DataView|Date|\w*Error|EventTarget|File|FormData|Headers|Promise|RegExp|Request|Response|URL|URLSearchParams|Weak(Map|Set|Ref)|(Big)?(Int|Uint|Float)\d+(Clamped)?Array)$/;

/** The class that a type names, as an expression, or why the type has no value at run time. */
export function classNamedBy(type: Type, owner: ClassModel): UserCode | { obstacle: string } {
  if (type.kind !== "named")
    return { obstacle: type.kind === "any" ? "it has no type" : "its type is not a class" };
  const parts = dottedName(type.name)!;
  const name = parts.join(".");
  const { declaration } = type;
  if (importOf(declaration)?.typeOnly)
    return { obstacle: `${name} is imported with \`import type\`, which leaves nothing behind` };
  const value = lookup(owner.site, parts[0]!, "value");
  const hasValue = declaration ? value !== undefined : !value && GLOBAL_CLASSES.test(name);
  return hasValue
    ? { node: asExpression(parts, type.name), owner }
    : { obstacle: `${name} is not known to be a class` };
}

/** The class of this file that the code names, if it does. */
export function localClass({ node, owner }: UserCode): ClassModel | undefined {
  const name = unwrap(node);
  return name.type === "Identifier" ? classOf(owner.file, lookup(owner.site, name.name, "value")) : undefined;
}

export function referToClass(target: Target, code: UserCode): Code {
  const [head] = dottedName(unwrap(code.node))!;
  if (importOf(lookup(code.owner.site, head!, "value"))?.typeOnly) {
    target.report(
      code.node,
      `${head} is needed at run time, and \`import type\` leaves nothing behind. Remove the \`type\`.`,
    );
  }
  return localClass(code) === target.out.model ? target.out.self : reference(code, target.out, "class");
}
