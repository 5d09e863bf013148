import {
  givenValue,
  inChunks,
  lines,
  list,
  localNamer,
  quote,
  when,
  type Code,
} from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import { checkInputs, construct, type Input } from "../construction/construct.js";
import { freezesItself, isInheritedAtRunTime } from "../construction/checks.js";
import { isChangedInPlace } from "../construction/verbatim.js";
import type { Blueprint } from "./blueprint.js";
import type { ClassDefaults } from "./class-defaults.js";
import { store, type BuilderField } from "./fields.js";

/** A field, and the variable that holds its value in `build()`. */
interface Local {
  each: BuilderField;
  name: string;
}

/** The statements that give a field its value, short of `build` and `compute`. The helper `settle` does the same. */
function settling({ each, name }: Local, defaultsOf: (defaults: ClassDefaults) => Code): Code {
  const { collection, fallback, zero, options } = each;
  const added = store(each, "this", "$added");
  const isUnset = `${name} === undefined${each.tracksSet ? ` && !${store(each, "this", "$set")}` : ""}`;
  const orElse = (value: Code, condition = isUnset): Code => when(condition, `${name} = ${value};`);
  const changes = lines(
    fallback && orElse(fallback, collection?.isCustom ? `${isUnset} && ${added} === undefined` : isUnset),
    collection &&
      `${name} = ${collection.isCustom ? "$$collectCustom" : "$$collect"}(${name}, ${added}, () => (${collection.empty}));`,
    each.defaults.map((defaults) => orElse(givenValue(defaultsOf(defaults), each.field.name))),
    zero && orElse(zero),
  );
  return lines(`${changes || options.build ? "let" : "const"} ${name} = ${store(each, "this")};`, changes);
}

function missingCheck({ target }: Blueprint, required: Local[]): Code[] {
  const error = `$$missingFields(${quote(target.model.name)}, ${list(required.map(({ each }) => quote(each.field.name)))}, ${list(required.map(({ name }) => name))})`;
  const [chunk, ...more] = inChunks(required.map(({ name }) => name));
  if (!chunk) return [];
  const isMissing =
    more.length > 0
      ? `${list(required.map(({ name }) => name))}.includes(undefined)`
      : chunk.map((name) => `${name} === undefined`).join(" || ");
  return [`if (${isMissing}) throw ${error};`];
}

function conversion({ target }: Blueprint, { each, name }: Local): Code | undefined {
  const isRaw = `${store(each, "this")} !== undefined && !${store(each, "this", "$kept")}`;
  return (
    each.options.build &&
    when(isRaw, `${name} = ${reference(each.options.build, target.out, "build")}(${name});`)
  );
}

function inputOf({ target }: Blueprint, { each, name }: Local): Input {
  const { field, options, fallback, zero, isRequired } = each;
  const isGiven = `${name} !== undefined${each.tracksSet ? ` || ${store(each, "this", "$set")}` : ""}`;
  const isAlwaysGiven = isRequired || !!fallback || !!zero;
  const isCarried =
    each.setter === undefined && !isAlwaysGiven && !options.compute && each.defaults.length === 0;
  return {
    field,
    value: name,
    argument: isChangedInPlace(target.model, field)
      ? `(${store(each, "this", "$kept")} ? $$shallowCopy(${name}) : ${name})`
      : undefined,
    isGiven: isAlwaysGiven ? undefined : isGiven,
    compute: options.compute,
    isCarried,
  };
}

/** What `toBuilder` took from an instance has been through the constructor once already. */
function restoration({ target }: Blueprint, { each, name }: Local): Code[] {
  if (!each.tracksKept || !each.slot.parameter) return [];
  const place = target.out.access(each.field, "instance");
  const differs = freezesItself(target) ? ` && !$$equal(${place}, ${name})` : "";
  return [`if (${store(each, "this", "$kept")}${differs}) ${place} = ${name};`];
}

/** The statements that make and return the instance. */
export function buildBody(blueprint: Blueprint): Code {
  const { target, layout } = blueprint;
  const nameOf = localNamer();
  const locals = blueprint.fields.map((each) => ({ each, name: nameOf(each.field.stem) }));
  const inputs = locals.map((local) => inputOf(blueprint, local));
  if (blueprint.usesLayout) {
    checkInputs(target, inputs, (slot) => isInheritedAtRunTime(target, slot));
    return `return $$build(this, ${layout});`;
  }

  const needed = new Map<ClassDefaults, string>();
  const defaultsOf = (defaults: ClassDefaults): Code => {
    const name = needed.get(defaults) ?? nameOf("defaults");
    needed.set(defaults, name);
    return `(${name} || (${name} = ${reference(defaults.code, target.out, "defaults")}()))`;
  };
  const settled = locals.map((local) => settling(local, defaultsOf));
  const validations = blueprint.validate.map(
    (hook) => `${reference(hook, target.out, "validate")}(instance);`,
  );
  return lines(
    blueprint.pattern === "owned" && '$$advance(this, "owned");',
    [...needed.values()].map((name) => `let ${name};`),
    settled,
    missingCheck(
      blueprint,
      locals.filter(({ each }) => each.isRequired),
    ),
    locals.map((local) => conversion(blueprint, local)),
    construct(target, inputs, {
      restore: locals.flatMap((local) => restoration(blueprint, local)),
      finish: validations.length > 0 ? lines(validations, "return instance;") : undefined,
    }),
  );
}
