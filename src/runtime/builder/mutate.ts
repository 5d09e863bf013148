import type { Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";
import type { Builder, BuilderLayout } from "./layout.js";
import { advance, twinOf } from "./steps.js";
import { collected, isFinished, isSet, storesOf, unshared } from "./stores.js";

/** A twin of the builder that holds what the `mutate` hooks make of its values. */
export function mutated(builder: Builder): Builder {
  const { fields, storage = [], mutate = [] } = builder.$layout;
  const draft = Object.create(null) as Properties;
  for (const name of storage) draft[name] = shallowCopy(builder[`_${name}`]);
  const shown = fields.map((field) => {
    if (!isSet(builder, field)) return undefined;
    const value = collected(builder, field);
    return (draft[field.name] = field.empty ? value : unshared(value, field));
  });
  for (const hook of mutate) hook(draft);

  const twin = twinOf(builder);
  fields.forEach((field, index) => {
    const stores = storesOf(field);
    const value = draft[field.name];
    twin[stores.value] = value;
    if (twin[stores.added]) twin[stores.added] = undefined;
    if (field.optional) twin[stores.set] = field.name in draft;
    if (twin[stores.kept]) twin[stores.kept] = isFinished(builder, field) && Object.is(value, shown[index]);
    if (stores.was in twin) twin[stores.was] = value;
    // A field that a hook has removed is unset, also in a copy.
    if (value === undefined && shown[index] !== undefined) twin.$isCopy = false;
  });
  return twin;
}

/** The builder to read the values from, where a base in another file has a say in the pattern and the hooks. */
export function prepared(builder: Builder, { pattern, mutate }: BuilderLayout): Builder {
  if (pattern === "owned") advance(builder, pattern);
  return mutate!.length > 0 ? mutated(builder) : builder;
}
