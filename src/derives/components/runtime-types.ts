import { quote, type Code } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import { classReference, type UserCode } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import { lookup } from "../../read/scope.js";
import { dottedName, unwrap } from "../../read/nodes.js";
import { classNamedBy, localClass, referToClass } from "../field-values/class-reference.js";
import type { Selected, Target } from "../target.js";

export const COMPONENT_OPTIONS = { type: classReference };

/** A field, and what its values are at run time. */
export interface Component {
  field: Field;
  /** The constructor as the user writes it: `String`, `URL`, `geo.Point`. */
  name: string;
  constructor: Code;
  /** A class of this file, which is no built-in whatever its name. */
  isLocal: boolean;
  /** What `typeof` gives, for a primitive or a function. */
  primitive: string | undefined;
  constructorType: (types: TypePrinter) => string;
}

const BUILT_INS: Record<string, string> = {
  string: "String",
  number: "Number",
  bigint: "BigInt",
  boolean: "Boolean",
  symbol: "Symbol",
  function: "Function",
  array: "Array",
  tuple: "Array",
  set: "Set",
  map: "Map",
};

const PRIMITIVES = new Set(["String", "Number", "BigInt", "Boolean", "Symbol", "Function"]);

function builtIn(field: Field, name: string): Component {
  const primitive = PRIMITIVES.has(name) ? name.toLowerCase() : undefined;
  return {
    field,
    name,
    constructor: name,
    isLocal: false,
    primitive,
    constructorType: (types) => `typeof ${types.global(name)}`,
  };
}

function named(target: Target, field: Field, code: UserCode): Component {
  const name = dottedName(unwrap(code.node))!.join(".");
  const isBuiltIn = Object.values(BUILT_INS).includes(name) && !lookup(code.owner.site, name, "value");
  if (isBuiltIn) return builtIn(field, name);
  return {
    field,
    name,
    constructor: referToClass(target, code),
    isLocal: localClass(code) !== undefined,
    primitive: undefined,
    constructorType: (types) => types.valueOf(code),
  };
}

function componentOf(
  target: Target,
  { field, options }: Selected<typeof COMPONENT_OPTIONS>,
): Component | undefined {
  if (options.type) return named(target, field, options.type);
  const name = BUILT_INS[field.type.kind];
  if (name) return builtIn(field, name);
  const found = classNamedBy(field.type, field.owner);
  if ("node" in found) return named(target, field, found);
  return target.report(
    field.node,
    `${target.label} cannot recognise a value for "${field.name}" at run time: ${found.obstacle}. Name its class with \`type\`, or leave it out with \`skip\`.`,
  );
}

/** Reports the fields that cannot be told apart. */
export function componentsOf(target: Target, selected: Selected<typeof COMPONENT_OPTIONS>[]): Component[] {
  const byName = new Map<string, Component>();
  for (const component of selected.flatMap((each) => componentOf(target, each) ?? [])) {
    const { field, name, isLocal } = component;
    const key = `${isLocal} ${name}`;
    const earlier = byName.get(key)?.field;
    if (!earlier) byName.set(key, component);
    else {
      target.report(
        field.node,
        `${target.label} cannot tell "${earlier.name}" from "${field.name}" at run time: both have the type ${name}. Leave one out with \`skip\`, or give it its own class with \`type\`.`,
      );
    }
  }
  return [...byName.values()];
}

export function noFieldError({ model }: Target, method: string, components: Component[], found: Code): Code {
  const known = components.map(({ name }) => name).join(", ") || "none";
  return `new TypeError(${quote(`${model.name}.${method}(): no field has the type `)} + ${found} + ${quote(`. Its types are: ${known}.`)})`;
}
