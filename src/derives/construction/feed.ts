// What tracing a constructor finds out.
import type * as t from "@babel/types";
import type { Part, Path } from "../../read/arguments/parts.js";
import type { Field, Parameter } from "../../read/model.js";

/** A part of a constructor's arguments that is given the value of a field. */
export interface Feed {
  field: Field;
  parameter: Parameter;
  part: Part;
  /** Where the constructor stores it as it is. Without this, it may make anything of it. */
  place?: t.Node;
  /** The parameter has the field's name. */
  isNamed?: boolean;
  /** It has the field's name, but the field is stored from another parameter. */
  isStoredFromOther?: boolean;
  /** The object that holds it is shown to other code, which may change it. */
  isExposed?: boolean;
  /** `Object.assign` stores it, so an absent key is not the same as `undefined`. */
  isCopiedIn?: boolean;
  /** The same goes for a key of an object that is spread, or asked for its keys. */
  isMerged?: boolean;
  /** Set if it is one piece of a parameter that has the field's name: that parameter. */
  whole?: Part;
  /** The constructor changes the very object that it is given. */
  isChangedInPlace?: boolean;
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
