import { published } from "../published.js";

/** What a class publishes under `equality`: its prototype. */
interface Equality {
  equals(other: unknown): boolean;
  hashCode(): number;
}

/** The methods that cover the fields of a base. One without the decorator has no fields to cover. */
export function baseEquality(Base: unknown): Equality {
  return published<Equality>(Base, "equality") || { equals: () => true, hashCode: () => 1 };
}
