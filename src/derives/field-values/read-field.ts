import type { Code } from "../../expansion/code.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";

/** The field of an object that may be one of Vue's proxies, which have no `#private` fields. */
export function readField({ out }: Target, field: Field, object: Code = "this"): Code {
  return out.access(field, field.isPrivate || field.isAccessor ? `$$unwrapped(${object})` : object);
}
