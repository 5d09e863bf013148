// `clone()` shares an instance of a class that has no `clone`, so a change to it shows in both.
import { isShallow, OPTIONS } from "../derives/clone/options.js";
import { hasConstants } from "../derives/enum/variants.js";
import { Target } from "../derives/target.js";
import { requestOf } from "../options/requests.js";
import type { ClassModel, Field } from "../read/model.js";
import { dottedName, type Site } from "../read/nodes.js";
import { readType, type Type } from "../read/types.js";
import { outputOf } from "./analysis.js";
import type { Home } from "./printer.js";

/** The names of the types that a value may have or hold. */
function namesIn(type: Type, site: Site): string[][] {
  if (type.kind === "named") return [dottedName(type.name)!];
  if ("parts" in type) return type.parts.flatMap((part) => namesIn(part, site));
  const { node } = type;
  if (node?.type === "TSParenthesizedType") return namesIn(readType(node.typeAnnotation, site), site);
  const members = node?.type === "TSUnionType" ? node.types : [];
  return members.flatMap((member) => namesIn(readType(member, site), site));
}

/** The first field that can be assigned, unless the class has a `clone` or may inherit one from a package. */
function sharedState({ hierarchy }: Home, model: ClassModel): Field | undefined {
  const lineage = [...hierarchy.basesOf(model), model];
  const hasClone = (each: ClassModel): boolean =>
    !!requestOf(each, "Clone")?.isOnClass || each.instanceMembers.has("clone");
  if (hasConstants(model) || lineage[0]!.base?.kind === "foreign" || lineage.some(hasClone)) return undefined;
  return lineage
    .filter((each) => !each.decorators.some(({ name }) => name === "Value"))
    .flatMap(({ fields }) => fields)
    .find(({ isReadonly }) => !isReadonly);
}

export function warnOfSharedInstances(home: Home): void {
  const { model, expansion, hierarchy, problems } = home;
  const use = outputOf(model)?.members.find(({ name }) => name === "$clone")?.use;
  if (!use) return;
  const target = new Target<unknown, typeof OPTIONS.onField>(
    model,
    { name: "Clone", ...OPTIONS },
    use,
    expansion,
  );
  for (const field of model.fields.filter((each) => !isShallow(target, each))) {
    const { type, site } = field.stated ?? { type: field.type, site: model.site };
    for (const name of namesIn(type, site)) {
      const held = hierarchy.classNamed(model.file, model.site, name);
      const state = held && sharedState(home, held);
      if (!state) continue;
      problems.warn(
        field.node,
        `A clone of ${model.name} shares the ${held.name} in "${field.name}" with its original, and its "${state.name}" can change. Add @Clone to ${held.name}, or mark the field @Clone({ shallow: true }).`,
      );
    }
  }
}
