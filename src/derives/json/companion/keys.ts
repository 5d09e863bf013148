// What the options of a companion make of its type's own keys.
import { evaluate } from "../../../expansion/user-code.js";
import { renamed } from "../../../naming/cases.js";
import { expectedOneOf } from "../../../naming/suggest.js";
import type { Entry } from "../../../options/readers.js";
import { NO_OPTIONS } from "../../../options/table.js";
import { alternatives, holds, mayBeOpaque } from "../../../shapes/queries.js";
import { anyOf, orObstacle, SIMPLE, type Property, type Shape } from "../../../shapes/shape.js";
import { checkOneDefault, hasDefaultOption } from "../../construction/defaults.js";
import { checkFit } from "../../rules/index.js";
import { customShape } from "../field-shape.js";
import { attempt } from "../obstacles.js";
import { wayOf } from "../options.js";
import { keysOf } from "../properties.js";
import { kindsOf } from "../rules.js";
import { zeroOfShape } from "../zero.js";
import { keyOptions, type Companion, type KeyOptions } from "./options.js";

/** Changes the object types that the shape is made of, and none that they hold. */
function eachOwnObject(shape: Shape, change: (properties: Property[]) => Property[]): Shape {
  return anyOf(
    alternatives(shape).map((each) => {
      if (each.kind === "object") return { ...each, properties: change(each.properties) };
      if (each.kind !== "derived" || each.operator === "index" || each.operator === "Record") return each;
      return { ...each, operands: each.operands.map((operand) => eachOwnObject(operand, change)) };
    }),
  );
}

/** Like `allows`, and passes over the members that cannot be worked out. */
function mayBe(shape: Shape, kind: Shape["kind"]): boolean {
  if (shape.kind !== "union") return shape.kind === kind;
  return orObstacle(() => shape.members.some((each) => mayBe(each, kind))) === true;
}

function shapeOfKey({ shape }: Property, given: KeyOptions, optional: boolean): Shape {
  if (!given.codec && !given.schema) return shape;
  // What comes by `import type` may have no value, so the schema alone reads it.
  const needsImport = (): boolean => holds(shape, (each) => each.kind === "link" && each.imported?.typeOnly);
  const type = given.codec || orObstacle(needsImport) ? undefined : attempt(() => shape);
  return customShape(given, type, { optional, nullable: mayBe(shape, "null") });
}

function described({ out, options }: Companion, property: Property, given: KeyOptions): Property {
  const { name } = property;
  const { file } = out.model;
  const { problems } = file;
  const isSkipped = given.skip ?? (!!options.only && !options.only.some((each) => each.name === name));
  const goes = isSkipped ? "nowhere" : wayOf(given, file);
  checkOneDefault(name, given, problems);
  const zero = given.zero ? zeroOfShape(property.shape) : undefined;
  if (given.zero && !zero)
    problems.report(given.at.zero!, `The type of "${name}" has no zero value. Give it a \`default\`.`);
  const isOptional = property.isOptional || mayBe(property.shape, "undefined");
  if ((isSkipped || goes === "out") && !hasDefaultOption(given) && !isOptional) {
    problems.report(
      given.at.skip ?? given.at.readOnly ?? options.at.only!,
      `No JSON sets "${name}", which the type requires. Give it a \`default\`, or make it optional.`,
    );
  }
  if (given.check && !given.codec && !isSkipped)
    checkFit(given.check, kindsOf(property.shape), `"${name}"`, problems);
  const shape =
    isSkipped && !zero ? anyOf([SIMPLE.unknown, SIMPLE.undefined]) : shapeOfKey(property, given, isOptional);
  return {
    ...property,
    key: renamed(name, { ...given, renameAll: options.renameAll }),
    shape,
    aliases: given.alias,
    goes,
    isDefaulted: hasDefaultOption(given),
    fallback: given.default ? evaluate(given.default, out) : zero,
    writtenDefault: given.default,
    compute: given.compute,
    rules: given.check,
  };
}

export function withKeyOptions(companion: Companion, shape: Shape): Shape {
  const { owner, options } = companion;
  const { problems } = owner.file;
  const byName = new Map((options.fields ?? []).map((entry) => [entry.name, keyOptions(entry)]));
  const names = new Set<string>();
  const result = eachOwnObject(shape, (properties) => {
    const all = properties.map((each) => {
      names.add(each.name);
      return described(companion, each, byName.get(each.name) ?? NO_OPTIONS);
    });
    const twice = all.flatMap(keysOf).find((key, index, keys) => keys.indexOf(key) < index);
    if (twice !== undefined)
      problems.report(
        companion.site.node,
        `Two fields have the key "${twice}". Give one of them another with \`rename\`.`,
      );
    return all;
  });
  const hint = mayBeOpaque(shape) ? " A key of a type with a reader of its own takes its options there." : "";
  const unknown = ({ name }: Entry): boolean => !names.has(name);
  for (const { name, key } of [...(options.only ?? []), ...(options.fields ?? [])].filter(unknown))
    problems.report(
      key,
      `The type has no key "${name}" of its own. ${names.size > 0 ? expectedOneOf(name, [...names]) : "Remove it."}${hint}`,
    );
  if (options.renameAll && names.size === 0)
    problems.report(
      options.at.renameAll!,
      `The type has no keys of its own to rename. Remove \`renameAll\`.${hint}`,
    );
  if (options.only && hint)
    problems.report(
      options.at.only!,
      "`only` cannot leave out the keys of a type with a reader of its own. Use `Pick`.",
    );
  return result;
}
