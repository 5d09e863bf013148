// What must be known of all the shapes of a class or a companion before any of them gets code.
import { alternatives, argumentsOf, isOpaque, obstacleIn, recurses, within } from "../../shapes/queries.js";
import type { Link, Shape } from "../../shapes/shape.js";

/**
 * How much the code depends on the value of a name, which decides how it is imported:
 * - `read`: a field has the type, as in `home: Address`.
 * - `argument`: it is the `User` of `Page<User>`. That may never be read, so a missing export must not stop the file
 *   from loading.
 * - `ignored`: it is the `Order` of `Id<Order>`, in a class that imports `Id` without `type`. The second release took
 *   no notice of such an argument, so it adds no import.
 */
export type Need = "read" | "argument" | "ignored";

export interface Plan {
  needs: Map<Shape, Need>;
  /** The shapes that other files get to see. They may apply `Pick` to one, so its code can pass over fields. */
  exposed: Set<Shape>;
  /** Whether reading it counts as a level of nesting, and writing it may come back to it. */
  isLevel(shape: Shape): boolean;
}

interface Roots {
  shapes: Shape[];
  /** What a class passes to a base in another file. */
  baseArguments?: Shape[];
  /** Whether the arguments of this generic are `ignored`. Only a class has it: a companion reads them all. */
  ignoresArguments?(link: Link): boolean;
}

export function planOf({ shapes, baseArguments = [], ignoresArguments }: Roots): Plan {
  const needs = new Map<Shape, Need>();
  const exposed = new Set<Shape>();
  const expose = (shape: Shape): void => alternatives(shape).forEach((each) => exposed.add(each));
  const waiting: Record<Need, Shape[]> = { read: [...shapes], argument: [], ignored: [...baseArguments] };
  for (const need of ["read", "argument", "ignored"] as const) {
    for (const root of waiting[need]) {
      if (need !== "read" && obstacleIn(root)) continue;
      if (need !== "read" || !ignoresArguments) expose(root);
      for (const shape of [root, ...within(root, (part) => needs.has(part))]) {
        if (needs.has(shape)) continue;
        needs.set(shape, need);
        if (shape.kind === "derived") shape.operands.forEach(expose);
        const isIgnored = need === "ignored" || (shape.kind === "link" && ignoresArguments?.(shape));
        waiting[isIgnored ? "ignored" : "argument"].push(...argumentsOf(shape));
      }
    }
  }
  // Another file may lead back to a companion.
  const entrances = new Set(ignoresArguments ? [] : shapes.flatMap((shape) => alternatives(shape)));
  const isLevel = (shape: Shape): boolean =>
    recurses(shape) || (entrances.has(shape) && [...within(shape)].some(isOpaque));
  return { needs, exposed, isLevel };
}
