import { quote, type Code } from "../../expansion/code.js";
import type { Target } from "../target.js";

/** An instance of a subclass without the decorator has fields that a copy would lose. */
export function sameClassGuard({ self, model, label }: Target): Code {
  // Engines make this test free, and not that of the prototype.
  return `if (this.constructor !== ${self}) $$requireClass(this, ${self}, ${quote(model.name)}, ${quote(label)});`;
}
