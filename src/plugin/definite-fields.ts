import type { TransformOptions } from "@babel/core";
import type { FileModel } from "../read/model.js";

/**
 * Babel's decorator transform hangs its own set-up on the fields of a class, and its TypeScript transform then
 * refuses `host!: string` for having an initializer. The `!` means nothing at run time.
 */
export function dropDefiniteMarks({ classes }: FileModel, { plugins }: TransformOptions): void {
  if (!plugins?.some((plugin) => (plugin as { key?: string }).key === "proposal-decorators")) return;
  for (const { site } of classes.values()) {
    for (const member of site.node.body.body)
      if ("definite" in member && !member.value) member.definite = false;
  }
}
