import type { Options, Table } from "../../options/table.js";
import type { WrittenOption } from "../../options/written.js";
import type { Field } from "../../read/model.js";
import type { Target } from "../target.js";
import type { Reach } from "./reach.js";

/** An option, as one derive on one class sees it. */
export interface Sighting extends WrittenOption {
  derive: string;
  reach: Reach;
  target: Target;
  /** All that hold in that place, after precedence. */
  options: Options<Table>;
}

export interface FieldSighting extends Sighting {
  field: Field;
}

/** Gives the cause and the fix, if it finds that the option has no effect there. */
export type Rule<Seen = Sighting> = (seen: Seen) => string | false | undefined;

export type FieldRule = Rule<FieldSighting>;
