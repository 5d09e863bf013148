// Where a property goes, be it a field of a class or a key of an object type.
import type { Property } from "../../shapes/shape.js";

export function keysOf({ key, aliases = [], goes }: Property): string[] {
  return goes === "nowhere" ? [] : [...new Set([key, ...aliases])];
}

export function isRead({ goes }: Property): boolean {
  return goes === undefined || goes === "in";
}

export function isWritten({ goes }: Property): boolean {
  return goes === undefined || goes === "out";
}
