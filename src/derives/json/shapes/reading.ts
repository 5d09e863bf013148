import type * as t from "@babel/types";
import type { ClassModel } from "../../../read/model.js";
import type { Site } from "../../../read/nodes.js";
import type { Derivations } from "./derivations.js";
import type { Shape } from "./shape.js";

/** Where a type is read. */
export interface Reading {
  /** The class whose field has the type. */
  owner: ClassModel;
  site: Site;
  /** The arguments of the alias that is being read, and how many aliases led there. */
  bound: Map<t.Node, Shape>;
  depth: number;
  /** Aliases and interfaces, by declaration and arguments. */
  named: Map<string, Shape>;
  derivations: Derivations;
  read(node: t.TSType, reading: Reading): Shape;
}
