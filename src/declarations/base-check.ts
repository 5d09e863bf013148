import { DERIVES } from "../derives/index.js";
import { requestOf } from "../options/requests.js";
import { effectiveConstructor, hasForeignBase } from "../read/lineage.js";
import type { Home } from "./printer.js";

const CONSTRUCTING = DERIVES.filter(({ name }) =>
  /^(New|Newtype|Make|\w+Constructor|FromComponents|Extract)$/.test(name),
);

/** The plugin sees one file, so it cannot know that the constructor it calls with nothing needs arguments. */
export function checkInheritedConstructor({ model, hierarchy, problems }: Home): void {
  if (!hasForeignBase(model) || effectiveConstructor(model)) return;
  const request = CONSTRUCTING.map(({ name }) => requestOf(model, name)).find((each) => each?.isOnClass);
  const constructor = request && hierarchy.basesOf(model).map(effectiveConstructor).findLast(Boolean);
  const needed = constructor?.parameters.find(({ isOptional }) => !isOptional);
  if (!needed || model.isAbstract) return;
  problems.report(
    request!.use.node,
    `@${request!.use.name} would not pass "${needed.name}" to the constructor of ${constructor!.owner.name}, which is in another file. ` +
      `Give ${model.name} a constructor that takes it and calls super().`,
  );
}
