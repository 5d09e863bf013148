import type { Signature } from "../options/requests.js";
import { AllArgsConstructor } from "./factories/all-args-constructor.js";
import { Builder } from "./builder/index.js";
import { Clone } from "./clone/index.js";
import { Assign } from "./components/assign.js";
import { ComponentFrom } from "./components/component-from.js";
import { ComponentsAssign } from "./components/components-assign.js";
import { FromComponents } from "./components/from-components.js";
import { COMPOSITES } from "./composites.js";
import type { Derive } from "./derive.js";
import { EnumCount } from "./enum/count.js";
import { Enum } from "./enum/index.js";
import { EqualsAndHashCode } from "./equals-and-hash-code.js";
import { Extract } from "./extract/index.js";
import { Fields } from "./listing/fields.js";
import { Getter } from "./accessors/getter.js";
import { Json } from "./json/index.js";
import { Make } from "./factories/make.js";
import { New } from "./factories/new.js";
import { Newtype } from "./factories/newtype.js";
import { NoArgsConstructor } from "./factories/no-args-constructor.js";
import { Ord } from "./ord/index.js";
import { Setter } from "./accessors/setter.js";
import { ToString } from "./listing/to-string.js";
import { Variables } from "./listing/variables.js";
import { With } from "./with/index.js";

/** In the order in which their members appear. */
export const DERIVES: readonly Derive[] = [
  Enum,
  EnumCount,
  Fields,
  New,
  AllArgsConstructor,
  NoArgsConstructor,
  Make,
  Newtype,
  Getter,
  Setter,
  With,
  Clone,
  EqualsAndHashCode,
  Ord,
  ToString,
  Variables,
  Builder,
  Assign,
  ComponentFrom,
  ComponentsAssign,
  FromComponents,
  Json,
  Extract,
];

export const SIGNATURES: ReadonlyMap<string, Signature> = new Map(
  [...DERIVES, ...COMPOSITES].map((signature) => [signature.name, signature]),
);

/** These are no derives of their own; they mark things for the others. */
const MARKERS = ["Check", "Creator", "Skip", "Variant"];

export const DECORATOR_NAMES: readonly string[] = [...SIGNATURES.keys(), ...MARKERS].sort();
