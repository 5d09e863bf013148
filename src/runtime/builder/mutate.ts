// Showing a builder's values to the `mutate` hooks. A property that is named at run time is slow to reach, so the
// builder's own compiled code moves the values wherever it can.
import { isPassed, passedBy } from "../construction/feeds.js";
import { isObject, type Properties } from "../objects.js";
import { copyCollection } from "../shallow-copy.js";
import { fillDraft, twinWith } from "./draft.js";
import type { Builder, BuilderLayout } from "./layout.js";

type Drafting = NonNullable<BuilderLayout["drafting"]>;

function draftingOf(builder: Builder, layout: BuilderLayout): Drafting {
  const { fields, storage = [] } = layout;
  const hasStore = (part: string): boolean => fields.some(({ name }) => `_${name}${part}` in builder);
  const passed = passedBy(layout);
  // An object with no prototype at all would be a slow dictionary.
  function Draft(): void {}
  Draft.prototype = Object.create(null) as object;
  return {
    Draft: Draft as unknown as Drafting["Draft"],
    singly: fields.some((field) => field.get || field.follow)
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
    takesPresets: storage.length === 0 && !hasStore("$raw") && !fields.some(({ fixed }) => fixed),
    keepsFlags: hasStore("$kept"),
  };
}

function draftOf(builder: Builder, { fields }: BuilderLayout, drafting: Drafting): Properties {
  const { Draft, singly, takesPresets } = drafting;
  const draft = new Draft();
  if (singly !== fields) builder.$assignTo?.(draft, builder);
  for (const name in draft) {
    const value = draft[name];
    if (value === undefined) delete draft[name];
    else if (Array.isArray(value)) draft[name] = value.slice();
    else if (isObject(value) && value.size !== undefined) draft[name] = copyCollection(value);
  }
  if (singly.length > 0 || !takesPresets) fillDraft(draft, builder, singly);
  return draft;
}

/** For a builder that knows more than its values, such as which of them came from `toBuilder`. */
function mutatedWithFlags(builder: Builder, draft: Properties, drafting: Drafting): Builder {
  const { fields, mutate, Builder } = builder.$layout;
  const isCopy = builder.$isCopy || !!builder.$baseState;
  const shown = isCopy && drafting.keepsFlags ? fields.map(({ name }) => draft[name]) : undefined;
  for (const hook of mutate!) hook(draft);
  if (!drafting.takesPresets || shown || builder.$baseState) return twinWith(builder, draft, shown);
  const next = new Builder(draft);
  // Only a builder that `toBuilder` has filled knows why a value is `undefined`.
  for (const name in next)
    if (next[name] === undefined && !name.endsWith("$added")) return twinWith(builder, draft, shown);
  next.$isCopy = true;
  return next;
}

/** Another builder, which holds what the `mutate` hooks make of this one's values. */
export function mutated(builder: Builder): Builder {
  const layout = builder.$layout;
  const drafting = (layout.drafting ??= draftingOf(builder, layout));
  const draft = draftOf(builder, layout, drafting);
  if (!drafting.takesPresets || builder.$isCopy || builder.$baseState)
    return mutatedWithFlags(builder, draft, drafting);
  for (const hook of layout.mutate!) hook(draft);
  return new layout.Builder(draft);
}
