import {
  callback,
  entries,
  flag,
  flagOrClass,
  flagOrText,
  oneOf,
  template,
  text,
} from "../../options/readers.js";
import type { TargetOf } from "../derive.js";
import { DEFAULT_OPTIONS } from "../construction/defaults.js";
import type { FieldOptions } from "../target.js";

export const OPTIONS = {
  name: "Builder",
  seesBranches: true,
  onClass: {
    pattern: oneOf("pattern", ["mutable", "immutable", "owned"]),
    checked: flag,
    start: text,
    finish: text,
    template,
    zero: flag,
    defaults: callback,
    storage: entries,
    mutate: callback,
    validate: callback,
    end: callback,
    standalone: flagOrText,
    private: flag,
  },
  onField: {
    ...DEFAULT_OPTIONS,
    rename: text,
    arg: flag,
    private: flag,
    build: callback,
    each: text,
    setter: flag,
    subform: flagOrClass,
  },
  onBoth: { into: callback },
};

export const STEP_OPTIONS = { rename: text, private: flag };

export type BuilderTarget = TargetOf<typeof OPTIONS>;
export type BuilderFieldOptions = FieldOptions<typeof OPTIONS.onField & typeof OPTIONS.onBoth>;
