import { callback } from "../options/readers.js";
import type { Signature } from "../options/requests.js";
import { AllArgsConstructor } from "./factories/all-args-constructor.js";
import { Assign } from "./components/assign.js";
import { ComponentFrom } from "./components/component-from.js";
import { ComponentsAssign } from "./components/components-assign.js";
import { FromComponents } from "./components/from-components.js";
import { COMPONENT_OPTIONS } from "./components/runtime-types.js";
import { EqualsAndHashCode } from "./equals-and-hash-code.js";
import { Getter, GETTER_FLAGS } from "./accessors/getter.js";
import { Setter } from "./accessors/setter.js";
import { ToString } from "./listing/to-string.js";

/** Decorators that stand for several derives. Their options go to every part. */
export const COMPOSITES: Signature[] = [
  { name: "Accessors", onField: {}, onBoth: { ...GETTER_FLAGS, into: callback }, parts: [Getter, Setter] },
  { name: "Value", onField: {}, parts: [Getter, AllArgsConstructor, EqualsAndHashCode, ToString] },
  {
    name: "ComponentModel",
    onField: COMPONENT_OPTIONS,
    parts: [Assign, ComponentFrom, ComponentsAssign, FromComponents],
  },
];
