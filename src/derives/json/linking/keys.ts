import type { Property } from "../../../shapes/shape.js";

export function keysOf({ key, aliases = [], goes }: Property): string[] {
  return goes === "nowhere" ? [] : [...new Set([key, ...aliases])];
}
