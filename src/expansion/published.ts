import type { DecoratorUse } from "../read/model.js";
import { lines, quote, type Code } from "./code.js";
import type { Member } from "./member.js";

/**
 * The static through which a class answers subclasses in other files. It takes the key as an argument because
 * webpack and esbuild keep every class that has a computed key, used or not.
 */
export const HOOK = "$derive";

export interface Published {
  /** The last part of a versioned key; see `runtime/published.ts`. */
  key: string;
  value: Code;
  use: DecoratorUse;
}

export function hookOf(published: Published[]): Member[] {
  const use = published[0]?.use;
  if (!use) return [];
  const body = lines(published.map(({ key, value }) => `if (key === $$key(${quote(key)})) return ${value};`));
  return [{ name: HOOK, isStatic: true, parameters: ["key"], body, use, node: use.node, isExplicit: false }];
}
