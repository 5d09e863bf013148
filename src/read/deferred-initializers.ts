import { groupBy } from "../maps.js";
import { declaresLocally } from "./constructor.js";
import { eagerUses, type EagerUse } from "./eager-reads.js";
import { inspectExpression } from "./expressions.js";
import { initializedProperties, type Property } from "./fields.js";
import { ancestry } from "./lineage.js";
import type { ClassModel } from "./model.js";
import { isFunction, memberName } from "./nodes.js";

function hasParameterProperty({ ownConstructor }: ClassModel, key?: string): boolean {
  return !!ownConstructor?.parameters.some(
    ({ isProperty, name }) => isProperty && (key === undefined || name === key),
  );
}

/** Whether an initializer reads a parameter property, or calls what may. */
function needsParameterProperty({ kind, key, owner, initializerOf }: EagerUse): boolean {
  if (!initializerOf || kind === "write" || kind === "escape") return false;
  return hasParameterProperty(owner, kind === "call" ? undefined : key);
}

function checkNames(owner: ClassModel, property: Property): void {
  const hidden = [...inspectExpression(property.value!).variables].find((name) =>
    declaresLocally(owner.ownConstructor!, name),
  );
  if (hidden === undefined) return;
  owner.file.problems.report(
    property.value!,
    `This initializer has to run after the parameter properties are set, and there "${hidden}" means the constructor's own. Rename one of the two.`,
  );
}

/**
 * With standard class fields, initializers run before parameter properties are assigned, so
 * `total = this.qty * 2` would see `undefined`. Such an initializer moves into the constructor, and the later
 * ones with it, to keep their order.
 */
export function deferredInitializers(derived: ClassModel[]): Map<ClassModel, Property[]> {
  const early = derived
    .filter((model) => ancestry(model).some((owner) => hasParameterProperty(owner)))
    .flatMap((model) => eagerUses(model).filter(needsParameterProperty));
  return new Map(
    [...groupBy(early, ({ owner }) => owner)].map(([owner, uses]) => {
      const properties = initializedProperties(owner);
      const moved = properties
        .slice(
          properties.findIndex((property) => uses.some(({ initializerOf }) => initializerOf === property)),
        )
        .filter((property) => !isFunction(property.value) && memberName(property) !== undefined);
      for (const property of moved) checkNames(owner, property);
      return [owner, moved];
    }),
  );
}
