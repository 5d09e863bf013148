// What tracing a constructor finds out.
import type * as t from "@babel/types";
import type { Part, Path } from "../../read/arguments/parts.js";
import type { Field, Parameter } from "../../read/model.js";
import { isPrimitive } from "../../read/types.js";
import { trustedType } from "../field-values/trusted-type.js";

/** What the constructor is seen to do with a part. */
export type Store =
  /** `this.x = x`, at `place`. */
  | { kind: "plain"; place: t.Node }
  /** The same, but other code is shown the object that holds the part, and may change it first. */
  | { kind: "exposed"; place: t.Node }
  /** `this.x = y`: the parameter has the field's name, and the field is stored from another. */
  | { kind: "other"; place?: undefined }
  /** `this.x = f(x)`: it may make anything of it. */
  | { kind: "unseen"; place?: undefined };

export const UNSEEN: Store = { kind: "unseen" };

/** A part of a constructor's arguments that is given the value of a field. */
export interface Feed {
  field: Field;
  parameter: Parameter;
  part: Part;
  store: Store;
  /** The parameter has the field's name. */
  isNamed?: boolean;
  /**
   * Set if an absent key is not the same as `undefined`, because the object that holds the part is `"assigned"` to the
   * instance with `Object.assign`, or is `"merged"`: spread, or asked for its keys.
   */
  holder?: "assigned" | "merged";
  /** Set if it is one piece of a parameter that has the field's name: that parameter. */
  whole?: Part;
  /** How deep the constructor changes the object that it is given: 1 for `items.sort()`, 2 for `options.tags.push(x)`. */
  changeDepth?: number;
  /** An imported function converts it, as in `this.tags = tidy(tags)`, and may do that in place. */
  isLent?: boolean;
}

/** Whether the field may hold an object that the constructor makes of the part, as with `Object.freeze([...items])`. */
export function isRemadeObject({ store, field }: Feed): boolean {
  return !store.place && !isPrimitive(trustedType(field));
}

/** A part that goes to a base outside the file. Which field it feeds, if any, is only known at run time. */
export interface Forward {
  parameter: Parameter;
  part: Part;
  /** The name of the field that it feeds, if the base has one of that name. */
  name: string | undefined;
  /** Its place in the base's arguments, if it gets there as it is. */
  to: Path | undefined;
}

/** A part that the constructor cannot do without, and that feeds no field. */
export interface Need {
  parameter: Parameter;
  path: Path;
  node: t.Node;
}

export interface Trace {
  feeds: Feed[];
  forwards: Forward[];
  needs: Need[];
}
