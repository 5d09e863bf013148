// Showing a builder's values to the `mutate` hooks. A property that is named at run time is slow to reach, so the
// builder's own compiled code moves the values wherever it can.
import { isPassed, passedBy } from "../construction/feeds.js";
import { isObject, type Properties } from "../objects.js";
import { copyCollection, shallowCopy } from "../shallow-copy.js";
import type { Builder, BuilderLayout, LinkedBuilderLayout } from "./layout.js";
import { advance, twinOf } from "./patterns.js";
import { collected, isFinished, isSet, storesOf, unshared } from "./stores.js";

type Drafting = NonNullable<BuilderLayout["drafting"]>;

function draftingOf(builder: Builder, layout: BuilderLayout & Partial<LinkedBuilderLayout>): Drafting {
  const { fields, byTable, storage = [] } = layout;
  const hasStore = (part: string): boolean => fields.some(({ name }) => `_${name}${part}` in builder);
  const passed = passedBy(layout);
  // An object with no prototype at all would be a slow dictionary.
  function Draft(): void {}
  Draft.prototype = Object.create(null) as object;
  return {
    Draft: Draft as unknown as Drafting["Draft"],
    singly:
      byTable || fields.some((field) => field.get || field.follow)
        ? fields
        : fields.filter(
            (field) =>
              field.optional ||
              field.empty ||
              field.fixed ||
              field.record ||
              field.compute ||
              isPassed(passed, field.name),
          ),
    takesPresets: !byTable && storage.length === 0 && !hasStore("$raw") && !fields.some(({ fixed }) => fixed),
    keepsFlags: !!byTable || hasStore("$kept"),
  };
}

function draftOf(
  builder: Builder,
  { fields, storage = [] }: BuilderLayout,
  { Draft, singly }: Drafting,
): Properties {
  const draft = new Draft();
  if (singly !== fields) builder.$assignTo?.(draft, builder);
  for (const name in draft) {
    const value = draft[name];
    if (value === undefined) delete draft[name];
    else if (isObject(value) && (Array.isArray(value) || value.size !== undefined))
      draft[name] = copyCollection(value);
  }
  for (const field of singly) {
    if (!isSet(builder, field)) continue;
    const value = collected(builder, field);
    draft[field.name] = field.empty ? value : unshared(value, field);
  }
  for (const name of storage) draft[name] = shallowCopy(builder[`_${name}`]);
  return draft;
}

/** `shown` are the values that the hooks were given, where the builder has flags that depend on them. */
function twinWith(builder: Builder, draft: Properties, shown: unknown[] | undefined): Builder {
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

/** Another builder, which holds what the `mutate` hooks make of this one's values. */
export function mutated(builder: Builder): Builder {
  const layout = builder.$layout;
  const { fields, mutate = [] } = layout;
  const drafting = (layout.drafting ??= draftingOf(builder, layout));
  const draft = draftOf(builder, layout, drafting);
  const isCopy = builder.$isCopy || !!builder.$baseState;
  const shown = isCopy && drafting.keepsFlags ? fields.map(({ name }) => draft[name]) : undefined;
  for (const hook of mutate) hook(draft);
  if (!drafting.takesPresets || shown || builder.$baseState) return twinWith(builder, draft, shown);
  const next = new layout.Builder(draft);
  if (!isCopy) return next;
  // Only a builder that `toBuilder` has filled knows why a value is `undefined`.
  for (const name in next)
    if (next[name] === undefined && !name.endsWith("$added")) return twinWith(builder, draft, shown);
  next.$isCopy = true;
  return next;
}

/** The builder to read the values from, where a base in another file has a say in the pattern and the hooks. */
export function prepared(builder: Builder, { pattern, mutate }: BuilderLayout): Builder {
  if (pattern === "owned") advance(builder, pattern);
  return mutate!.length > 0 ? mutated(builder) : builder;
}
