// The types that builders share. Each class's namespace gets its own copy of those it uses, so that
// declarations import nothing. A builder tracks what is set in `this["~set"]`, and tells subclasses and parents
// in other files about itself in `"~builder"`; published declarations depend on both.
import { quote } from "../../expansion/code.js";
import type { TypePrinter } from "../../expansion/type-printer.js";
import type { UserCode } from "../../options/readers.js";

type Fact = "builder" | "steps" | "fullSteps" | "presets" | "required" | "parameters";

const WITHOUT_BUILDER: Record<Fact, string> = {
  builder: "unknown",
  steps: "{}",
  fullSteps: "{}",
  presets: "{}",
  required: "never",
  parameters: "never",
};

/** A fact about the builder of any class. */
export function factOf(types: TypePrinter, instance: string, fact: Fact): string {
  const pattern = `{ toBuilder(): { "~builder": ${types.global("Record")}<Key, infer Fact> } }`;
  const alias = types.support(
    `type $Fact<Class, Key extends string, Else> = Class extends ${pattern} ? Fact : Else;`,
  );
  return `${alias}<${instance}, ${quote(fact)}, ${WITHOUT_BUILDER[fact]}>`;
}

/** A function once nothing is missing. Until then, calling it makes tsc print the missing names. */
export function finisher(types: TypePrinter, required: string, result: string): string {
  const alias = types.support(
    `type $Finish<Missing, Result> = [Missing] extends [never] ? () => Result : { missingFields: Missing };`,
  );
  return `${alias}<${types.global("Exclude")}<${required}, keyof this["~set"]>, ${result}>`;
}

/** Nothing more to ask of presets that have no other key. Of those that have, it makes tsc print the keys. */
export function noOtherKeys(types: TypePrinter, given: string, presets: string): string {
  const alias = types.support(
    `type $Known<Others> = [Others] extends [never] ? unknown : { unknownFields: Others };`,
  );
  // A spread `Partial<Class>` brings the class's methods as optional keys. They are no misspelt fields.
  const isMethod = `{} extends ${types.global("Pick")}<Given, Key> ? Given[Key] extends ((...values: never) => unknown) | undefined`;
  const data = types.support(
    `type $DataKey<Given, Key> = Key extends keyof Given ? ${isMethod} ? never : Key : Key : never;`,
  );
  return `${alias}<${data}<${given}, ${types.global("Exclude")}<keyof ${given}, keyof ${presets}>>>`;
}

/** Presets may hold `undefined`, and those that a builder gives out never do. */
export function definedValues(types: TypePrinter, presets: string): string {
  const alias = types.support(
    `type $Defined<Presets> = { [Key in keyof Presets]: ${types.global("Exclude")}<Presets[Key], undefined> };`,
  );
  return `${alias}<${presets}>`;
}

export function withAllSet(types: TypePrinter, required: string): string {
  return `{ "~set": ${types.global("Record")}<${required} & string, true> }`;
}

export function attempt(types: TypePrinter, result: string): string {
  return `{ ok: true; value: ${result} } | { ok: false; error: ${types.global("Error")} & { missing?: string[] } }`;
}

/** Of a generic class, `prototype` has `any` for each type argument, and the construct signature has its bound. */
export function instanceType(types: TypePrinter, Class: UserCode): string {
  const alias = types.support(
    `type $Made<Class extends { prototype: unknown }> = Class extends new (...values: never) => infer Made ? Made : Class["prototype"];`,
  );
  return `${alias}<${types.valueOf(Class)}>`;
}

/** `end` is a method here, and no `finisher`, so that it can be an overload beside a setter of that name. */
export function subform(types: TypePrinter, instance: string, parent: string): string {
  const end = types.support(
    `interface $End<Needed, Parent> {\n  "~set": {};\n  /** Builds this and returns to the builder that opened it. */\n  end(this: ${withAllSet(types, "Needed")}): Parent;\n}`,
  );
  const alias = types.support(
    `type $Subform<Class, Parent> = ${factOf(types, "Class", "steps")} & ${end}<${factOf(types, "Class", "required")}, Parent>;`,
  );
  return `${alias}<${instance}, ${parent}>`;
}

/** A callback that must return the builder complete, unless nothing is required. */
export function fill(types: TypePrinter, instance: string): string {
  const required = factOf(types, "Class", "required");
  const alias = types.support(
    `type $Fill<Class> = (builder: ${factOf(types, "Class", "builder")}) => [${required}] extends [never] ? unknown : ${withAllSet(types, required)};`,
  );
  return `${alias}<${instance}>`;
}

/** `key` is a tuple: empty, or of the one key. `built` is the class whose builder an entry can open. */
export function listForm(
  types: TypePrinter,
  entry: { key: string; item: string; built: string | undefined },
  parent: string,
): string {
  const plain =
    "  /** Adds an entry. */\n  add(...entry: [...key: Key, item: Item]): this;\n  /** Returns to the builder that opened this list. */\n  end(): Parent;\n}";
  if (!entry.built) {
    const alias = types.support(`interface $List<Key extends unknown[], Item, Parent> {\n${plain}`);
    return `${alias}<${entry.key}, ${entry.item}, ${parent}>`;
  }
  const alias = types.support(
    [
      `interface $Subforms<Key extends unknown[], Item, Class, Parent> {`,
      `  /** Opens the builder of a new entry. */\n  add(...key: Key): ${subform(types, "Class", "this")};`,
      `  /** Builds a new entry. */\n  add(...entry: [...key: Key, fill: ${fill(types, "Class")}]): this;`,
      plain,
    ].join("\n"),
  );
  return `${alias}<${entry.key}, ${entry.item}, ${entry.built}, ${parent}>`;
}

/** The builder of `instance`, whose `build()` gives `result` instead. */
export function wrappedBuilder(types: TypePrinter, instance: string, result: string): string {
  const alias = types.support(
    `interface $Wrapped<Needed, Result> {\n  "~set": {};\n  build(this: ${withAllSet(types, "Needed")}): Result;\n  tryBuild(): ${attempt(types, "Result")};\n}`,
  );
  return `${factOf(types, instance, "steps")} & ${alias}<${factOf(types, instance, "required")}, ${result}>`;
}

/**
 * What a custom step returns: this builder, with whatever the step's own result has set. The test of `Before` puts
 * off reading that result, which mentions the builder, until the step is called.
 */
export function afterStep(types: TypePrinter, step: string): string {
  const merged = types.support(
    `type $Merged<Before, Result> = Result extends { "~set": infer Done; "~builder": unknown } ? Before & { "~set": Done } : Result extends void ? Before : Result;`,
  );
  const alias = types.support(
    `type $After<Before, Step> = Before extends unknown ? Step extends (...values: never) => infer Result ? ${merged}<Before, Result> : never : never;`,
  );
  return `${alias}<this, ${step}>`;
}

/** The keys of an object type that are sure to have a value. */
export function definedKeys(types: TypePrinter, object: string): string {
  return `keyof ${setByPresets(types, object)}["~set"]`;
}

/** What `builder(presets)` has set: the keys whose values cannot be `undefined`. */
export function setByPresets(types: TypePrinter, presets: string): string {
  const isSet = "0 extends 1 & Given[Key] ? Key : undefined extends Given[Key] ? never : Key";
  const alias = types.support(
    `type $Preset<Given> = { "~set": { [Key in keyof Given as ${isSet}]-?: true } };`,
  );
  return `${alias}<${presets}>`;
}
