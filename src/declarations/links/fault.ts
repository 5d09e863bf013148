import type { Shape } from "../../shapes/shape.js";
import type { Found } from "../trace.js";
import type { Mend } from "./mends.js";

/** What keeps a type from being read and written. */
export interface Fault {
  type: Found;
  /** Said of the type: "is only a type". */
  problem: string;
  /** Set if one half still works: the type can be read and not written, or the reverse. */
  still?: "read" | "written";
  /** The name has no value, so an ES module that imports it does not load. */
  isMissing?: boolean;
  /** The edits that would mend it. If there are none, `advice` says what to do by hand: by default, `GIVE_A_CODEC`. */
  mends: Mend[];
  advice?: string;
  /** The shapes inside the type. Once it is mended they are read too, and may have faults of their own. */
  behind?: Shape[];
}

export const GIVE_A_CODEC = "Give the field a `codec` or a `schema`";
