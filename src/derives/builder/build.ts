// The steps of `build()`, for the fields of one file.
import { givenValue, inChunks, lines, localNamer, when, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import { cached } from "../../maps.js";
import { safeFrom, type Given } from "../construction/arguments.js";
import { absenceTest, assignField } from "../construction/assign.js";
import { checkInputs, constructionOf, type Input } from "../construction/construct.js";
import { isRemadeObject } from "../construction/feed.js";
import type { Blueprint } from "./blueprint.js";
import type { ClassDefaults } from "./class-defaults.js";
import { store, type BuilderField } from "./fields.js";

/** Each is the body of a step, less the call of the base's, and empty if there is nothing to do. */
export interface BuildSteps {
  /** Puts the values that defaults, entries and conversions decide into `settled`. */
  settle: Code;
  /** The conditions under which a required field may be unset. */
  lacks: Code[];
  convert: Code;
  given: Given[];
  assign: Code;
  compute: Code;
  validate: Code;
}

/** Whether `build()` works out its value, such as a default. That stays out of the builder, which may be used again. */
function isSettled({ fallback, collection, defaults, zero, options }: BuilderField): boolean {
  return !!(fallback || collection || defaults.length > 0 || zero || options.build);
}

function valueOf(each: BuilderField): Code {
  return store(each, isSettled(each) ? "settled" : "this");
}

/** The condition under which `undefined` is the field's value, and not a sign that it has none. */
function meansUndefined(each: BuilderField): Code | undefined {
  if (each.tracksSet) return store(each, "this", "$set");
  return each.keepsUndefined ? "this.$isCopy" : undefined;
}

function settling(each: BuilderField, defaultsOf: (defaults: ClassDefaults) => Code): Code {
  const { collection, fallback, zero } = each;
  const value = valueOf(each);
  const added = store(each, "this", "$added");
  const isUnset = [`${value} === undefined`, meansUndefined(each)].filter(Boolean).join(" && !");
  const orElse = (other: Code, condition = isUnset): Code => when(condition, `${value} = ${other};`);
  return lines(
    `${value} = ${store(each, "this")};`,
    fallback && orElse(fallback, collection?.isCustom ? `${isUnset} && ${added} === undefined` : isUnset),
    collection &&
      `${value} = ${collection.isCustom ? "$$collectCustom" : "$$collect"}(${value}, ${added}, () => (${collection.empty}));`,
    each.defaults.map((defaults) => orElse(givenValue(defaultsOf(defaults), each.field.name))),
    zero && orElse(zero),
  );
}

function settleBody({ target, fields }: Blueprint): Code {
  const nameOf = localNamer("settled");
  const needed = new Map<ClassDefaults, string>();
  const defaultsOf = (defaults: ClassDefaults): Code => {
    const name = cached(needed, defaults, () => nameOf("defaults"));
    return `(${name} || (${name} = ${reference(defaults.code, target.out, "defaults")}()))`;
  };
  const statements = fields.filter(isSettled).map((each) => settling(each, defaultsOf));
  return lines(
    [...needed.values()].map((name) => `let ${name};`),
    statements,
  );
}

/** A subclass in another file may supply what this class's constructor takes. */
function lacking(each: BuilderField): Code {
  const isUnset = `${valueOf(each)} === undefined`;
  return each.slot.feed ? `${isUnset} && !(supplied && ${store(each, "supplied")})` : isUnset;
}

function conversion({ target }: Blueprint, each: BuilderField): Code | undefined {
  const isRaw = `${store(each, "this")} !== undefined && !${store(each, "this", "$kept")}`;
  const { build } = each.options;
  return (
    build && when(isRaw, `${valueOf(each)} = ${reference(build, target.out, "build")}(${valueOf(each)});`)
  );
}

function inputOf(each: BuilderField): Input {
  const { field, slot, options, fallback, zero, isRequired } = each;
  const value = valueOf(each);
  const isAlwaysGiven = isRequired || !!fallback || !!zero;
  const safe = slot.feed ? safeFrom(slot.feed, value) : value;
  return {
    field,
    value,
    argument: safe === value ? undefined : `(${store(each, "this", "$kept")} ? ${safe} : ${value})`,
    isGiven: isAlwaysGiven
      ? undefined
      : [`${value} !== undefined`, meansUndefined(each)].filter(Boolean).join(" || "),
    compute: options.compute,
    isCarried: each.setter === undefined && !isAlwaysGiven && !options.compute && each.defaults.length === 0,
  };
}

/** Puts back a value from `toBuilder`, which the constructor has converted once already and must not convert twice. */
function restoration({ target }: Blueprint, each: BuilderField): Code | undefined {
  if (!each.tracksKept || !each.slot.feed) return undefined;
  const stored = target.out.access(each.field, "instance");
  const value = isRemadeObject(each.slot.feed) ? `$$frozenLike(${stored}, ${valueOf(each)})` : valueOf(each);
  return when(store(each, "this", "$kept"), assignField(target, each.field, "instance", value));
}

/** A property that the instance from `toBuilder` lacked, and that has not been set since. */
function removal({ target }: Blueprint, each: BuilderField): Code | undefined {
  if (!absenceTest(target, each.field, "instance")) return undefined;
  const isAbsent = `${store(each, "this", "$absent")} && ${valueOf(each)} === undefined`;
  return when(isAbsent, `delete ${target.out.access(each.field, "instance")};`);
}

export function checkBuild({ target, fields }: Blueprint): void {
  checkInputs(target, fields.map(inputOf), true);
}

export function buildSteps(blueprint: Blueprint): BuildSteps {
  const { target, fields } = blueprint;
  const { given, assignments, computations } = constructionOf(target, fields.map(inputOf));
  return {
    settle: settleBody(blueprint),
    lacks: inChunks(fields.filter(({ isRequired }) => isRequired).map(lacking)).map((chunk) =>
      chunk.join(" || "),
    ),
    convert: lines(fields.map((each) => conversion(blueprint, each))),
    given,
    assign: lines(
      assignments,
      fields.map((each) => restoration(blueprint, each)),
      fields.map((each) => removal(blueprint, each)),
    ),
    compute: computations,
    validate: lines(
      blueprint.validate.map((hook) => `${reference(hook, target.out, "validate")}(instance);`),
    ),
  };
}
