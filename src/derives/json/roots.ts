// What `@Json` and `Json.of` have read, for `babel-derive types` to follow into other files.
import type * as t from "@babel/types";
import { memoized } from "../../read/memo.js";
import type { ClassModel } from "../../read/model.js";
import { argumentsOf, obstacleIn, within } from "../../shapes/queries.js";
import type { Link, Property, Shape } from "../../shapes/shape.js";
import type { Plan } from "./plan.js";

/** The type of a field, of a getter or of a companion, or an argument that a class passes to its base. */
export interface Root extends Pick<Property, "goes"> {
  name: string;
  key?: string;
  /** Where messages point. */
  node: t.Node;
  shape: Shape;
  plan: Plan;
}

/** Of a class, or of a companion's `owner`, once its file is expanded. */
export const rootsOf = memoized<ClassModel, Root[]>(() => []);

/** The type arguments that a class passes to a base in another file. */
export const baseRootsOf = memoized<ClassModel, Root[]>(() => []);

/** The names in its JSON and in its base's arguments that are looked up at run time. */
export function linksOf(model: ClassModel): Link[] {
  const all = new Set([...rootsOf(model), ...baseRootsOf(model)].map(({ shape }) => shape));
  for (const shape of all) {
    if (!obstacleIn(shape)) for (const part of [...within(shape), ...argumentsOf(shape)]) all.add(part);
  }
  return [...all].filter((each) => each.kind === "link");
}
