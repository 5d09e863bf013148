import type { Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";
import type { Builder, BuilderLayout, LinkedBuilderLayout } from "./layout.js";
import { advance, twinOf } from "./steps.js";
import { collected, isFinished, isSet, storesOf, unshared } from "./stores.js";

/** An object with no prototype at all would be a slow dictionary. */
let draftPrototype: object | undefined;

/** A twin of the builder that holds what the `mutate` hooks make of its values. */
export function mutated(builder: Builder): Builder {
  const layout = builder.$layout;
  const { fields, storage = [], mutate = [] } = layout;
  const draft = Object.create((draftPrototype ??= Object.create(null) as object)) as Properties;
  for (const name of storage) draft[name] = shallowCopy(builder[`_${name}`]);
  const shown = fields.map((field) => {
    const value = builder[storesOf(field).value];
    if (value === undefined && !isSet(builder, field)) return undefined;
    return (draft[field.name] = field.empty ? collected(builder, field) : unshared(value, field));
  });
  for (const hook of mutate) hook(draft);

  layout.takesDrafts ??=
    storage.length === 0 &&
    !(layout as Partial<LinkedBuilderLayout>).byTable &&
    !fields.some(({ name, fixed }) => fixed || `_${name}$raw` in builder);
  if (layout.takesDrafts && !builder.$isCopy && !builder.$baseState) return new layout.Builder(draft);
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
