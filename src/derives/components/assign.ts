import { lines, quote, type Code } from "../../expansion/code.js";
import { union, type TypePrinter } from "../../expansion/type-printer.js";
import { hasForeignBase } from "../../read/lineage.js";
import { defineDerive } from "../derive.js";
import type { Target } from "../target.js";
import { COMPONENT_OPTIONS, componentsOf, noFieldError, type Component } from "./runtime-types.js";
import { writableFields } from "./writable.js";

/** The types that `assignAs` can make, and what from. The helper `convertTo` does it. */
const CONVERSIONS: Record<string, (types: TypePrinter, component: Component) => string> = {
  Date: (types) => `string | number | ${types.global("Date")}`,
  URL: (types) => `string | ${types.global("URL")}`,
  RegExp: (types) => `string | ${types.global("RegExp")}`,
  BigInt: () => "string | number | bigint | boolean",
  Number: () => "string | number | bigint | boolean",
  String: () => "unknown",
  Set: (types, { field }) => `${types.global("Iterable")}<${types.part(field, 0)}>`,
  Map: (types, { field }) =>
    `${types.global("Iterable")}<readonly [${types.part(field, 0)}, ${types.part(field, 1)}]>`,
};

function assignBody(target: Target, components: Component[]): Code {
  const store = ({ field }: Component): Code => `{ ${target.out.access(field)} = value; return; }`;
  const classes = components.filter(({ primitive }) => !primitive);
  const array = classes.find(({ constructor }) => constructor === "Array");
  return lines(
    components.map(
      (each) => each.primitive && `if (typeof value === ${quote(each.primitive)}) ${store(each)}`,
    ),
    // Walking up from the value meets the most specific class first.
    classes.length > 0 && [
      'if (typeof value === "object" && value !== null) {',
      "for (let prototype = Object.getPrototypeOf(value); prototype !== null; prototype = Object.getPrototypeOf(prototype)) {",
      ...classes.map((each) => `if (prototype === ${each.constructor}.prototype) ${store(each)}`),
      "}}",
    ],
    array && `if (Array.isArray(value)) ${store(array)}`,
    `throw ${noFieldError(target, "assign", components, "$$typeName(value)")};`,
  );
}

export const Assign = defineDerive({
  name: "Assign",
  onField: COMPONENT_OPTIONS,
  coversAnyBase: true,
  expand(target) {
    const components = componentsOf(target, writableFields(target));
    const valueType = (types: TypePrinter): string =>
      union(components.map(({ field }) => types.present(field)));
    const convertible = components.filter(
      ({ name, isLocal }) => !isLocal && Object.hasOwn(CONVERSIONS, name),
    );
    target.add({
      name: "assign",
      doc: "Sets the one field that holds this type of value.",
      parameters: ["value"],
      body: assignBody(target, components),
      type: (types) => `(value: ${valueType(types)}): void`,
      breaksOverride: hasForeignBase(target.model),
    });
    target.add({
      name: "impute",
      doc: "Like `assign`, and returns this.",
      parameters: ["value"],
      body: "this.assign(value);\nreturn this;",
      type: (types) => `(value: ${valueType(types)}): this`,
      breaksOverride: hasForeignBase(target.model),
    });
    target.add({
      name: "assignAs",
      doc: "Converts `raw` to the type, and then assigns it.",
      parameters: ["type", "raw"],
      body: "this.assign($$convertTo(type, raw));",
      type: (types) =>
        convertible.length === 0
          ? "(type: never, raw: never): void"
          : convertible.map(
              (each) =>
                `(type: ${each.constructorType(types)}, raw: ${CONVERSIONS[each.name]!(types, each)}): void`,
            ),
      breaksOverride: true,
    });
  },
});
