import {
  dot,
  givenIfAny,
  givenKey,
  givenValue,
  lines,
  quote,
  when,
  type Code,
} from "../../expansion/code.js";
import { withoutClashes } from "../../expansion/collisions.js";
import type { GeneratedClass, Member } from "../../expansion/member.js";
import { evaluate, reference } from "../../expansion/user-code.js";
import { bindingName } from "../../naming/identifiers.js";
import { ancestry } from "../../read/lineage.js";
import type { Blueprint, Step } from "./blueprint.js";
import { store, type BuilderField } from "./fields.js";
import { storeValue } from "./setters.js";
import { building } from "./build-method.js";
import { readingStep } from "./to-builder.js";

/** Holds the real `build()` where `end` replaces its result. Subforms call it. */
const CREATE = "$create";

/** Whether the builder keeps no flags for the field. A preset is then a plain assignment. */
function hasOneStore({ setter, field, options, tracksSet, tracksKept, collection }: BuilderField): boolean {
  const isPlain = !options.into && !tracksSet && !tracksKept && !collection;
  return isPlain && setter !== undefined && !(field.name in Object.prototype);
}

function preset(blueprint: Blueprint, each: BuilderField): Code {
  const { name, type } = each.field;
  return when(
    type.optional ? givenKey("presets", name) : undefined,
    storeValue(blueprint, each, "this", givenValue("presets", name)),
  );
}

/** Every store starts out defined, so that all builders of a class have one shape. */
function constructorBody(blueprint: Blueprint): Code {
  const { target, fields, storage, isOpen } = blueprint;
  const presets = lines(
    fields.map((each) => each.setter !== undefined && !hasOneStore(each) && preset(blueprint, each)),
    storage.map((stored) =>
      when(
        givenKey("presets", stored.name),
        `${store(stored, "this")} = ${givenValue("presets", stored.name)};`,
      ),
    ),
  );
  const firstValue = (each: BuilderField): Code =>
    hasOneStore(each) ? givenIfAny("presets", each.field.name) : "undefined";
  return lines(
    isOpen ? "super(presets);" : "this.$isCopy = false;",
    fields.flatMap((each) => [
      `${store(each, "this")} = ${firstValue(each)};`,
      each.options.into && `${store(each, "this", "$raw")} = undefined;`,
      each.tracksSet && `${store(each, "this", "$set")} = false;`,
      each.tracksKept && `${store(each, "this", "$kept")} = false;`,
      each.collection && `${store(each, "this", "$added")} = undefined;`,
    ]),
    storage.map((stored) => `${store(stored, "this")} = ${evaluate(stored, target.out, stored.name)};`),
    presets && `if (presets !== undefined) {\n${presets}\n}`,
  );
}

function finishers(blueprint: Blueprint): Member[] {
  const { target, finish } = blueprint;
  const { end } = target.options;
  const { body, methods } = building(blueprint);
  const members = [
    {
      name: finish,
      renamedBy: "with `finish`",
      body: end ? `return ${reference(end, target.out, "end")}(this.${CREATE}());` : body,
    },
    ...(end ? [{ name: CREATE, body }] : []),
    ...methods,
    ...readingStep(blueprint),
  ];
  return members.map((member) => target.describe(member));
}

/** A promise takes anything with a `then` for another promise. */
function guardedAgainstAwait({ target }: Blueprint, { member }: Step): Member {
  const isSetter = member.use.target.node.type !== "ClassMethod";
  if (member.name !== "then" || !isSetter) return member;
  return { ...member, body: lines(`$$refuseAwait(${quote(target.model.name)}, arguments);`, member.body) };
}

/** A base's custom step may call `build()` by the name that it has there. */
function inheritedFinishers({ target, finish }: Blueprint, taken: Member[]): Member[] {
  const bases = ancestry(target.model).filter(({ steps }) => steps.length > 0);
  const names = new Set(bases.map((base) => target.optionsOn(base).finish ?? "build"));
  return [...names]
    .filter((name) => !taken.some((member) => member.name === name))
    .map((name) => target.describe({ name, body: `return ${dot("this", finish)}();` }));
}

function checkStoreNames({ target, fields, storage }: Blueprint, steps: Step[]): void {
  const stores = new Set([...fields, ...storage].map(({ name }) => `_${name}`));
  for (const { member } of steps.filter((step) => stores.has(step.member.name))) {
    target.report(
      member.node,
      `The builder keeps a field's value in "${member.name}", so no setter can have that name. Choose another with \`rename\`.`,
    );
  }
}

export function builderClass(blueprint: Blueprint, steps: Step[]): GeneratedClass {
  const { target, isOpen } = blueprint;
  const constructor = target.describe({
    name: "constructor",
    kind: "constructor",
    parameters: ["presets"],
    body: constructorBody(blueprint),
  });
  const ending = finishers(blueprint);
  if (blueprint.finish === "tryBuild")
    target.report(
      target.options.at.finish,
      'Every builder has a "tryBuild" already. Give `finish` another name.',
    );
  // The finishers go first, so that a clash is reported at the field that can be renamed.
  else
    withoutClashes(target.model, [
      ...ending,
      target.describe({ name: "tryBuild", body: "" }),
      ...steps.map(({ member }) => member),
    ]);
  checkStoreNames(blueprint, steps);
  const methods = [...steps.map((step) => guardedAgainstAwait(blueprint, step)), ...ending];
  return {
    name: bindingName(`${target.model.name.replace(/^[_$]+/, "")}Builder`),
    base: isOpen ? `$$builderBase(${target.out.outerBase})` : undefined,
    members: [constructor, ...methods, ...inheritedFinishers(blueprint, methods)],
  };
}
