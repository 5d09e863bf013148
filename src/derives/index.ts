import type { Syntax } from "../options/requests.js";
import { AllArgsConstructor } from "./all-args-constructor.js";
import { Builder } from "./builder/index.js";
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
import { Fields } from "./fields.js";
import { Getter } from "./getter.js";
import { Make } from "./make.js";
import { New } from "./new.js";
import { Newtype } from "./newtype.js";
import { NoArgsConstructor } from "./no-args-constructor.js";
import { Setter } from "./setter.js";
import { ToString } from "./to-string.js";
import { Variables } from "./variables.js";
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
  EqualsAndHashCode,
  ToString,
  Variables,
  Builder,
  Assign,
  ComponentFrom,
  ComponentsAssign,
  FromComponents,
  Extract,
];

export const SYNTAXES: ReadonlyMap<string, Syntax> = new Map(
  [...DERIVES, ...COMPOSITES].map((syntax) => [syntax.name, syntax]),
);

/** `@Skip` and `@Variant` generate nothing; they mark things for the others. */
export const DECORATOR_NAMES: readonly string[] = [...SYNTAXES.keys(), "Skip", "Variant"].sort();
