import { dot, lines, localNamer, propertyKey, when, type Code } from "../../expansion/code.js";
import type { MemberDescription } from "../../expansion/member.js";
import { applyCase } from "../../naming/cases.js";
import { bindingName } from "../../naming/identifiers.js";
import { parameterList, type Position } from "../construction/positional.js";
import type { Factory } from "../enum/variants.js";
import type { Blueprint } from "./blueprint.js";
import type { BuilderTarget } from "./options.js";
import { resultType } from "./types.js";

/** The class as a function beside it sees it. */
export function outerName({ model, out }: BuilderTarget): Code {
  return out.variable(model.binding ?? out.innerName);
}

export function addFunction(target: BuilderTarget, description: MemberDescription): void {
  const { model, options } = target;
  if (!model.statement) {
    return target.report(
      options.at.standalone,
      "`standalone` puts a function beside the class's declaration, and this class has none. Declare it with `class` or `const`.",
    );
  }
  target.out.functions.push(target.describe({ ...description, name: bindingName(description.name) }));
}

/** Statements that leave a `builder` with the arguments set. */
export function presetBuilder(layout: Code, taken: Position[]): Code {
  const presets = taken.map(({ field, name, isDefaulted }, index) =>
    when(
      field.type.optional && isDefaulted ? `arguments.length > ${index}` : undefined,
      `${dot("presets", field.name)} = ${name};`,
    ),
  );
  return lines("const presets = {};", presets, `const builder = new (${layout}).Builder(presets);`);
}

/** A function that takes the `arg` fields. It gives the builder, or what that builds if no other field is left. */
export function takingArgs(blueprint: Blueprint, reference: Code): Factory & { builds: boolean } {
  const { target, finish } = blueprint;
  const nameOf = localNamer("presets", "builder");
  const settable = blueprint.fields.filter(({ setter }) => setter !== undefined);
  const chosen = settable.filter(({ options }) => options.arg);
  const taken = chosen.map(({ field, slot, options, isRequired }) => ({
    field,
    slot,
    options: { at: {}, into: options.into ?? options.build },
    isSkipped: false,
    isDefaulted: !isRequired,
    name: nameOf(field.stem),
  }));
  // A base in another file may have further fields.
  const builds = chosen.length === settable.length && !blueprint.isOpen;
  const set = `{ "~set": { ${chosen.map((each) => `${propertyKey(each.name)}: true`).join("; ")} } }`;
  return {
    builds,
    parameters: taken.map((position) => position.name),
    body: lines(
      presetBuilder(target.out.publishedBy(target.model, "builder", reference), taken),
      `return ${builds ? `${dot("builder", finish)}()` : "builder"};`,
    ),
    type: (types) =>
      `${types.generics()}(${parameterList(types, taken, true)}): ${builds ? resultType(types, blueprint) : `${types.nested("Builder")} & ${set}`}`,
  };
}

export function addStandalone(blueprint: Blueprint, name: true | string): void {
  const { target } = blueprint;
  const { builds, ...factory } = takingArgs(blueprint, outerName(target));
  addFunction(target, {
    ...factory,
    name: name === true ? applyCase(target.model.name, "camelCase") : name,
    doc: `${builds ? "Creates" : "Starts building"} an instance of \`${target.model.name}\`.`,
  });
}
