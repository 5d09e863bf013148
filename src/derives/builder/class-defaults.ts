import type { UserCode } from "../../options/readers.js";
import { isFunction, keyName, unwrap } from "../../read/nodes.js";

/** One class's `defaults` option. */
export interface ClassDefaults {
  code: UserCode;
  /** The keys of the object, where the function plainly returns a literal. */
  names: Set<string> | undefined;
}

export function readClassDefaults(code: UserCode): ClassDefaults {
  const callback = unwrap(code.node);
  const body = isFunction(callback) ? callback.body : undefined;
  const [first] = body?.type === "BlockStatement" ? body.body : [];
  const returned = first?.type === "ReturnStatement" ? first.argument : body;
  const object = returned && unwrap(returned);
  const keys =
    object?.type === "ObjectExpression"
      ? object.properties.map((each) => ("key" in each ? keyName(each.key, each.computed) : undefined))
      : [undefined];
  return {
    code,
    names: keys.every((key) => key !== undefined) ? new Set(keys) : undefined,
  };
}
