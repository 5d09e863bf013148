// The draft that `mutate` hooks are shown, made and read back field by field. This is right for any builder, and slow.
import type { Properties } from "../objects.js";
import { shallowCopy } from "../shallow-copy.js";
import type { Builder, BuilderField, LinkedBuilderLayout } from "./layout.js";
import { advance, twinOf } from "./patterns.js";
import { collected, isFinished, isSet, storesOf, unshared } from "./stores.js";

export function fillDraft(draft: Properties, builder: Builder, fields: BuilderField[]): void {
  for (const field of fields) {
    if (!isSet(builder, field)) continue;
    const value = collected(builder, field);
    draft[field.name] = field.empty ? value : unshared(value, field);
  }
  for (const name of builder.$layout.storage ?? []) draft[name] = shallowCopy(builder[`_${name}`]);
}

/** A twin of the builder that holds the draft's values. `shown` are those that the hooks were given. */
export function twinWith(builder: Builder, draft: Properties, shown: unknown[] | undefined): Builder {
  const twin = twinOf(builder);
  builder.$layout.fields.forEach((field, index) => {
    const stores = storesOf(field);
    const value = draft[field.name];
    // A field that a hook has removed is unset, also in a copy.
    if (value === undefined && twin[stores.value] !== undefined) twin.$isCopy = false;
    twin[stores.value] = value;
    if (field.empty) twin[stores.added] = undefined;
    if (field.optional) twin[stores.set] = field.name in draft;
    if (!shown) return;
    if (twin[stores.kept]) twin[stores.kept] = isFinished(builder, field) && Object.is(value, shown[index]);
    if (stores.was in twin) twin[stores.was] = value;
  });
  return twin;
}

/**
 * The builder to read the values from, where a base in another file has a say in the pattern and the hooks. A class
 * that has a hook brings the quick `mutated`, unless an earlier release compiled it.
 */
export function prepared(builder: Builder, layout: LinkedBuilderLayout): Builder {
  if (layout.pattern === "owned") advance(builder, "owned");
  if (layout.mutate!.length === 0) return builder;
  return layout.mutated && !layout.byTable ? layout.mutated(builder) : mutatedByLayout(builder, layout);
}

function mutatedByLayout(builder: Builder, { fields, mutate }: LinkedBuilderLayout): Builder {
  const draft = Object.create(null) as Properties;
  fillDraft(draft, builder, fields);
  const shown = fields.map(({ name }) => draft[name]);
  for (const hook of mutate!) hook(draft);
  return twinWith(builder, draft, shown);
}
