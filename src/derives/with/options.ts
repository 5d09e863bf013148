import { callback, flag, template, text } from "../../options/readers.js";
import type { TargetOf } from "../derive.js";
import type { Selected } from "../target.js";

export const OPTIONS = {
  onClass: { rename: text },
  onField: { rename: text },
  onBoth: { template, into: callback, without: flag },
};

export type WithTarget = TargetOf<typeof OPTIONS>;
export type WithField = Selected<typeof OPTIONS.onField & typeof OPTIONS.onBoth>;
