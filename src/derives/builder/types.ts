import { propertyKey, quote } from "../../expansion/code.js";
import { methodSignatures } from "../../expansion/signatures.js";
import { braced, docComment, union, type TypePrinter } from "../../expansion/type-printer.js";
import { effectiveConstructor } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { feedsThrough } from "../../runtime/construction/forwards.js";
import type { LinkedFeed } from "../../runtime/construction/layout.js";
import { slotsOf } from "../construction/slots.js";
import { traceConstructor } from "../construction/trace.js";
import { asKey } from "../field-values/into.js";
import type { Blueprint, Step } from "./blueprint.js";
import type { BuilderField } from "./fields.js";
import { setterType } from "./setters.js";
import {
  attempt,
  definedKeys,
  definedValues,
  factOf,
  finisher,
  noOtherKeys,
  setByPresets,
  withAllSet,
} from "./support-types.js";

function inherited(types: TypePrinter, { isOpen }: Blueprint, fact: Parameters<typeof factOf>[2]): string[] {
  const base = isOpen ? types.foreignBase() : undefined;
  return base ? [factOf(types, base, fact)] : [];
}

function excluding(types: TypePrinter, all: string, removed: string[]): string {
  return removed.length > 0 && all !== "never"
    ? `${types.global("Exclude")}<${all}, ${union(removed)}>`
    : all;
}

/** The fields of bases in other files that the constructor's forwarded parts feed, as far as the project shows. */
function forwardedNames(types: TypePrinter, model: ClassModel): string[] {
  const lineage = [...types.relatives.basesOf(model), model];
  const roots = lineage.filter((each, index) => lineage[index + 1]?.file !== each.file);
  const feeds = roots.reduce<LinkedFeed[]>((ofBase, each) => {
    const constructor = effectiveConstructor(each);
    if (!constructor) return ofBase;
    const { feeds: own, forwards } = traceConstructor(each, constructor);
    const passed = forwards.flatMap(({ part, to }) =>
      feedsThrough([[...part.path], to ? [...to] : null, "", part.without], ofBase),
    );
    return [...own.map(({ field, part }) => ({ name: field.name, path: [...part.path] })), ...passed];
  }, []);
  return feeds.map(({ name }) => name);
}

function parameterNames(types: TypePrinter, blueprint: Blueprint): string {
  const { model } = blueprint.target;
  const { maker, all, forwards } = slotsOf(model);
  if (!maker) return union(inherited(types, blueprint, "parameters"));
  const named = [
    ...all.flatMap(({ feed, field }) => (feed ? field.name : [])),
    ...forwards.flatMap(({ name }) => name ?? []),
  ];
  return union([...named, ...(forwards.length > 0 ? forwardedNames(types, model) : [])].map(quote));
}

/** The names that must be set before `build()` compiles. */
function requiredNames(types: TypePrinter, blueprint: Blueprint): string {
  const { target, fields, defaults } = blueprint;
  if (target.options.checked === false) return "never";
  const own = fields.filter(({ isChecked }) => isChecked);
  // What the base's constructor takes and this one does not, this one supplies.
  const supplied = inherited(types, blueprint, "parameters").map((names) =>
    excluding(types, names, [parameterNames(types, blueprint)]),
  );
  const redeclared = fields.filter(({ isRequired }) => !isRequired).map(({ name }) => quote(name));
  const defaulted = slotsOf(target.model).all.flatMap(({ field, feed }) =>
    field.origin === "forwarded" && feed!.parameter.isOptional ? quote(field.name) : [],
  );
  const ofBase = inherited(types, blueprint, "required").map((names) =>
    excluding(types, names, [...supplied, ...redeclared, ...defaulted]),
  );
  const fromDefaults = defaults.flatMap(({ code, names }) =>
    names ? [...names].map(quote) : definedKeys(types, types.resultOf(code)),
  );
  return excluding(types, union([...ofBase, ...own.map(({ name }) => quote(name))]), fromDefaults);
}

function stepsInterface(types: TypePrinter, name: string, bases: string[], steps: Step[]): string {
  const members = steps.flatMap(({ member }) => methodSignatures(member, types));
  return `interface ${name}${types.generics()}${bases.length > 0 ? ` extends ${bases.join(", ")}` : ""} ${braced(members)}`;
}

/** A field of type `T` is left as it is, so that presets still infer `T` with its `undefined`. */
function presetType(types: TypePrinter, each: BuilderField): string {
  const type = setterType(types, each);
  const mayBeParameter = each.field.type.kind === "other" && types.generics() !== "";
  return mayBeParameter ? type : asKey(each.field, type);
}

function presetsType(types: TypePrinter, blueprint: Blueprint): string {
  const own = [
    ...blueprint.fields.flatMap((each) =>
      each.setter === undefined || each.isPrivate || each.options.setter === false
        ? []
        : `${propertyKey(each.name)}?: ${presetType(types, each)};`,
    ),
    ...blueprint.storage.flatMap((stored) =>
      stored.isPrivate ? [] : `${propertyKey(stored.name)}?: ${types.valueOf(stored)};`,
    ),
  ];
  return [...inherited(types, blueprint, "presets"), braced(own)].join(" & ");
}

export function resultType(types: TypePrinter, { target }: Blueprint): string {
  return target.options.end ? types.resultOf(target.options.end) : types.self;
}

/** `Builder`, `FullBuilder` and their parts. */
export function builderTypes(types: TypePrinter, blueprint: Blueprint, steps: Step[]): string[] {
  const { name } = blueprint.target.model;
  const generics = types.generics();
  const required = requiredNames(types, blueprint);
  const result = resultType(types, blueprint);
  const hidden = steps.filter(({ isPrivate }) => isPrivate);
  const hasHidden = hidden.length > 0 || blueprint.isOpen;
  const facts = [
    `builder: ${types.nested("Builder")};`,
    `steps: ${types.nested("$Steps")};`,
    `fullSteps: ${hasHidden ? types.nested("$PrivateSteps") : "{}"};`,
    `presets: ${types.nested("$Presets")};`,
    `required: ${required};`,
    `parameters: ${parameterNames(types, blueprint)};`,
  ];
  const builder = [
    '"~set": {};',
    `"~builder": ${braced(facts)};`,
    docComment(`Creates the \`${name}\`. Throws if a required field is not set.`),
    `${propertyKey(blueprint.finish)}${required === "never" ? `(): ${result}` : `: ${finisher(types, required, result)}`};`,
    docComment("Builds, and returns what went wrong instead of throwing it."),
    `tryBuild(): ${attempt(types, result)};`,
    ...(steps.some(({ member }) => member.name === "toJSON")
      ? []
      : [
          docComment("The values set so far, as `builder(presets)` takes them."),
          `toJSON(): ${definedValues(types, types.nested("$Presets"))};`,
        ]),
  ];
  const full = hasHidden
    ? `interface FullBuilder${generics} extends ${types.nested("Builder")}, ${types.nested("$PrivateSteps")} {}`
    : `type FullBuilder${generics} = ${types.nested("Builder")};`;
  return [
    `${docComment(`Builds an instance of \`${name}\` step by step.`)}\ninterface Builder${generics} extends ${types.nested("$Steps")} ${braced(builder)}`,
    `${docComment("The builder with its private setters.")}\n${full}`,
    stepsInterface(
      types,
      "$Steps",
      inherited(types, blueprint, "steps"),
      steps.filter(({ isPrivate }) => !isPrivate),
    ),
    ...(hasHidden
      ? [stepsInterface(types, "$PrivateSteps", inherited(types, blueprint, "fullSteps"), hidden)]
      : []),
    `type $Presets${generics} = ${presetsType(types, blueprint)};`,
  ];
}

export function startSignatures(types: TypePrinter): string[] {
  const [builder, presets, given] = [
    types.nested("Builder"),
    types.nested("$Presets"),
    types.freeName("Given"),
  ];
  return [
    `${types.generics()}(): ${builder}`,
    `${types.generics(`${given} extends ${presets} = ${presets}`)}(presets: ${given} & ${presets} & ${noOtherKeys(types, given, presets)}): ${builder} & ${setByPresets(types, given)}`,
  ];
}

export function completeBuilder(types: TypePrinter): string {
  return `${types.nested("Builder")} & ${withAllSet(types, `${types.nested("Builder")}["~builder"]["required"]`)}`;
}
