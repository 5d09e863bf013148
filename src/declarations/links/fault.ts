import type { Shape } from "../../shapes/shape.js";
import type { Found } from "../trace.js";
import type { Mend } from "./mends.js";

/** What keeps a type from being read and written. */
export interface Fault {
  type: Found;
  /** Said of the type: "is only a type". */
  problem: string;
  /** The one way that still works. */
  still?: "read" | "written";
  /** The name has no value, so an ES module that imports it does not load. */
  isMissing?: boolean;
  /** All that it takes. If there are none, `advice` says what to do by hand. */
  mends: Mend[];
  advice?: string;
  /** What the mended type would read in its turn. */
  behind?: Shape[];
}

export const GIVE_A_CODEC = "Give the field a `codec` or a `schema`";
