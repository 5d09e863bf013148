import { declaresLocally } from "./constructor.js";
import { eagerUses } from "./eager-reads.js";
import { inspectExpression } from "./expressions.js";
import { isProperty, type Property } from "./fields.js";
import { ancestry } from "./lineage.js";
import type { ClassModel } from "./model.js";
import { isFunction, keyName } from "./nodes.js";

function hasParameterProperty({ ownConstructor }: ClassModel, key?: string): boolean {
  return !!ownConstructor?.parameters.some(
    ({ isProperty, name }) => isProperty && (key === undefined || name === key),
  );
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
  const readers = new Set<Property>();
  const owners = new Set<ClassModel>();
  for (const model of derived.filter((each) => ancestry(each).some((owner) => hasParameterProperty(owner)))) {
    for (const { kind, key, owner, initializerOf } of eagerUses(model)) {
      if (
        !initializerOf ||
        kind === "write" ||
        kind === "escape" ||
        !hasParameterProperty(owner, kind === "call" ? undefined : key)
      )
        continue;
      readers.add(initializerOf);
      owners.add(owner);
    }
  }
  return new Map(
    [...owners].map((owner) => {
      const properties = owner.site.node.body.body.filter(isProperty);
      const moved = properties
        .slice(properties.findIndex((property) => readers.has(property)))
        .filter(
          (node) =>
            !node.static &&
            node.value &&
            !isFunction(node.value) &&
            keyName(node.key, "computed" in node && node.computed) !== undefined,
        );
      for (const property of moved) checkNames(owner, property);
      return [owner, moved];
    }),
  );
}
