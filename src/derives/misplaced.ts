// Where each decorator may stand.
import type { Signature } from "../options/requests.js";
import { readOptions } from "../options/table.js";
import { descendants } from "../read/lineage.js";
import type { ClassModel, DecoratorUse, Field } from "../read/model.js";
import type { Derive } from "./derive.js";
import { DERIVES, SIGNATURES } from "./index.js";
import type { Target } from "./target.js";

function misplaced(model: ClassModel, use: DecoratorUse, message: string): undefined {
  return model.file.problems.report(use.node, `@${use.name} ${message}`);
}

/** The signature of a decorator on a class or a field. Reports one that cannot stand there. */
export function signatureFor(model: ClassModel, use: DecoratorUse, field?: Field): Signature | undefined {
  if (use.name === "Variant") {
    return misplaced(
      model,
      use,
      "goes on a variant: a direct subclass of an @Enum in the same scope, or one of its static constants.",
    );
  }
  // Its options are rules, which `rules/fields.ts` reads.
  if (use.name === "Check") return undefined;
  if (use.name === "Creator") return misplaced(model, use, "goes on a static method. Move it to one.");
  if (use.name === "Skip") {
    if (field) readOptions(use, model, { table: {}, label: "@Skip" });
    return field ? undefined : misplaced(model, use, "leaves out one field. Move it to that field.");
  }
  const signature = SIGNATURES.get(use.name)!;
  if (field && !signature.onField)
    return misplaced(model, use, "cannot go on a field. Move it to the class.");
  if (field || !model.variants || DERIVES.some(({ name, expandEnum }) => name === use.name && expandEnum))
    return signature;
  const allowed = DERIVES.filter(({ name, expandEnum }) => expandEnum && name !== "Enum").map(
    ({ name }) => `@${name}`,
  );
  return misplaced(
    model,
    use,
    `cannot go on an @Enum. Move it to the variants, or use one of: ${allowed.join(", ")}.`,
  );
}

/** A field's options need a class that uses them: it is an error to have none, and a warning if they go unused. */
export function checkFieldDecorators(target: Target, derive: Derive): void {
  const { model } = target;
  if (derive.worksOnFieldAlone || target.isOn(model)) return;
  if (derive.coversAnyBase && descendants(model).some((subclass) => target.isOn(subclass))) return;
  for (const use of target.requestOn(model)!.decorated.values()) {
    const parts = SIGNATURES.get(use.name)!.parts ?? [];
    if (parts.some(({ name }) => target.as({ name }).isOn(model))) continue;
    misplaced(
      model,
      use,
      `on a field only sets that field's options. Add @${use.name} to ${model.name} too.`,
    );
  }
}

export function checkSteps(model: ClassModel, hasBuilder: boolean): void {
  for (const use of model.steps.filter(({ name }) => name !== "Creator")) {
    if (use.name !== "Builder")
      misplaced(model, use, "cannot go on a method. Put it on the class or on one of its fields.");
    else if (!hasBuilder)
      misplaced(
        model,
        use,
        `on a static method adds a step to the class's builder. Add @Builder to ${model.name} too.`,
      );
  }
}
