import { quote, type Code } from "../../expansion/code.js";
import type { Target } from "../target.js";

/** An instance of a subclass without the decorator has fields that a copy would lose. */
export function sameClassGuard(target: Target): Code {
  const error = `$$undecoratedSubclass(this, ${quote(target.model.name)}, ${quote(target.label)})`;
  return `if (Object.getPrototypeOf(this) !== ${target.self}.prototype) throw ${error};`;
}
