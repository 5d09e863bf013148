// The fields that the parts of one constructor's arguments might feed, the likeliest first.
import type * as t from "@babel/types";
import { stemOf } from "../../naming/members.js";
import { childOf, startsWith, withFallback, type Part, type Path } from "../../read/arguments/parts.js";
import type { ArgumentUse } from "../../read/arguments/roles.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { allFields, declarationsOf } from "../../read/lineage.js";
import type { ClassModel, Constructor, Field, Parameter } from "../../read/model.js";
import { declaredKeys } from "../../read/declared-keys.js";
import { UNSEEN, type Feed, type Store } from "./feed.js";
import { isOverwritten, mayStoreArgument } from "./writes.js";

/** One constructor, as part of the construction of `model`. */
export interface Subject {
  model: ClassModel;
  constructor: Constructor;
}

export function parameterAt({ parameters }: Constructor, [position]: Path): Parameter {
  return parameters[typeof position === "number" ? position : -1] ?? parameters.at(-1)!;
}

/** The fields by name, and then by stem. A later field wins: a subclass's constructor means its own `#id`. */
export function fieldFinders(fields: Field[]): ((name: string) => Field | undefined)[] {
  const byName = new Map(fields.map((field) => [field.name, field]));
  const byStem = new Map(fields.map((field) => [field.stem, field]));
  return [(name) => byName.get(name), (name) => byStem.get(stemOf(name))];
}

/** The fields that the constructor's own class declares or inherits, as the model ends up with them. */
function reachableFields({ model, constructor }: Subject): Field[] {
  const visible = new Set(allFields(constructor.owner));
  return allFields(model).filter((field) => declarationsOf(field).some((each) => visible.has(each)));
}

function storedAt(place: t.Node | undefined): Store {
  return place ? { kind: "plain", place } : UNSEEN;
}

function candidate({ constructor }: Subject, field: Field, part: Part, more: Partial<Feed> = {}): Feed {
  return { store: UNSEEN, ...more, field, part, parameter: parameterAt(constructor, part.path) };
}

/** Where a part of the next constructor's arguments comes from, if `pass` is what gives it. */
export function passedAs(pass: ArgumentUse & { kind: "pass" }, inner: Part): Part | undefined {
  if (!startsWith(inner.path, pass.to)) return undefined;
  let part: Part | undefined = pass.part;
  for (const step of inner.path.slice(pass.to.length))
    part = part && !part.without?.includes(String(step)) ? childOf(part, step) : undefined;
  if (!part || inner.from === undefined) return part && withFallback(part, inner.fallback);
  return { ...part, from: (part.from ?? 0) + inner.from };
}

/** The parts that are stored as they are, here or by the next constructor, whose feeds are `inherited`. */
export function storedCandidates(subject: Subject, inherited: Feed[]): Feed[] {
  const { model, constructor } = subject;
  const byKey = new Map(reachableFields(subject).map((field) => [field.key, field]));
  const properties = constructor.parameters.flatMap(({ name, node, isProperty, initializer }, index) => {
    const field = isProperty && byKey.get(name!);
    return field
      ? candidate(
          subject,
          field,
          { path: [index], fallback: initializer && "default" },
          { store: storedAt(node) },
        )
      : [];
  });
  const stores = argumentUses(constructor).uses.flatMap((use) => {
    if (use.kind === "store")
      return byKey.has(use.key)
        ? candidate(subject, byKey.get(use.key)!, use.part, { store: storedAt(use.place) })
        : [];
    if (use.kind !== "pass") return [];
    return inherited.flatMap((feed) => {
      const part = passedAs(use, feed.part);
      const store = feed.store.place ? feed.store : UNSEEN;
      return part ? candidate(subject, feed.field, part, { ...feed, store, isNamed: false }) : [];
    });
  });
  return [...properties, ...stores].filter(
    (feed) => !feed.store.place || !isOverwritten(model, feed, feed.store.place, constructor),
  );
}

/** The keys that have the name of a field, whatever the constructor makes of them. */
export function namedKeys(subject: Subject): Feed[] {
  const [byName, byStem] = fieldFinders(reachableFields(subject));
  const { uses, optional } = argumentUses(subject.constructor);
  return uses.flatMap(({ part: { path } }) =>
    path.flatMap((key, index) => {
      const field = typeof key === "string" ? (byName!(key) ?? byStem!(key)) : undefined;
      if (!field || !mayStoreArgument(subject.model, field)) return [];
      const own = path.slice(0, index + 1);
      const isOptional = optional.some((each) => each.length === own.length && startsWith(each, own));
      return candidate(subject, field, { path: own, fallback: isOptional ? "other" : undefined });
    }),
  );
}

/** The keys that `Object.assign(this, …)` stores: the fields that the parameter's type does not rule out. */
export function copiedKeys(subject: Subject): Feed[] {
  const { model, constructor } = subject;
  return argumentUses(constructor).uses.flatMap(({ kind, part, node }) => {
    if (kind !== "store-all") return [];
    const declared = declaredKeys(
      parameterAt(constructor, part.path).annotation,
      part.path.slice(1),
      constructor.site,
    );
    return reachableFields(subject).flatMap((field) => {
      const isKey = !field.isPrivate && !field.computedKey && !part.without?.includes(field.key);
      const child = isKey && (!declared || declared.has(field.key)) && childOf(part, field.key);
      if (!child || isOverwritten(model, { field, part: child }, node, constructor)) return [];
      return candidate(subject, field, child, { store: storedAt(node), holder: "assigned" });
    });
  });
}
