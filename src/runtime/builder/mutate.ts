// Showing a builder's values to the `mutate` hooks. A property that is named at run time is slow to reach, so the
// builder's own compiled code moves the values wherever it can.
import { isPassed, passedBy } from "../construction/feeds.js";
import { isObject, type Properties } from "../objects.js";
import { copyCollection } from "../shallow-copy.js";
import { fillDraft, twinWith } from "./draft.js";
import type { Builder, BuilderField, BuilderLayout } from "./layout.js";

type Drafting = NonNullable<BuilderLayout["drafting"]>;

/** Whether `$assignTo` gives a draft the field's value as a hook must see it. */
function isAssigned(field: BuilderField, layout: BuilderLayout): boolean {
  const { name, optional, empty, fixed, record, compute } = field;
  return !(optional || empty || fixed || record || compute || isPassed(passedBy(layout), name));
}

/**
 * The fields that may be unset or hold a collection; going through all of a draft would take a third of a build.
 * `$readFrom` knows the types: given a list for every field, it copies just those that may be one.
 */
function untidyFields({ Builder, fields }: BuilderLayout): BuilderField[] {
  const list: unknown[] = [];
  const read: Properties = {};
  Builder.prototype.$readFrom!.call(read, Object.fromEntries(fields.map(({ name }) => [name, list])));
  return fields.filter(({ name, required }) => !required || read[`_${name}`] !== list);
}

function draftingOf(builder: Builder, layout: BuilderLayout): Drafting {
  const { fields, storage = [] } = layout;
  const hasStore = (part: string): boolean => fields.some(({ name }) => `_${name}${part}` in builder);
  const needsInstance = fields.some((field) => field.get || field.follow);
  // An object with no prototype at all would be a slow dictionary.
  function Draft(): void {}
  Draft.prototype = Object.create(null) as object;
  return {
    Draft: Draft as unknown as Drafting["Draft"],
    singly: needsInstance ? fields : fields.filter((field) => !isAssigned(field, layout)),
    untidy: needsInstance ? [] : untidyFields(layout),
    takesPresets: storage.length === 0 && !hasStore("$raw") && !fields.some(({ fixed }) => fixed),
    keepsFlags: hasStore("$kept"),
  };
}

/** Takes the unset fields off the draft, and gives it collections of its own. */
function tidy(draft: Properties, fields: BuilderField[]): void {
  for (let index = 0; index < fields.length; index++) {
    const { name } = fields[index]!;
    const value = draft[name];
    if (value === undefined) delete draft[name];
    else if (Array.isArray(value)) draft[name] = value.slice();
    else if (isObject(value) && value.size !== undefined) draft[name] = copyCollection(value);
  }
}

function draftOf(builder: Builder, { fields }: BuilderLayout, drafting: Drafting): Properties {
  const { Draft, singly, untidy, takesPresets } = drafting;
  const draft = new Draft();
  if (singly !== fields) {
    builder.$assignTo?.(draft, builder);
    tidy(draft, builder.$lacksField?.(builder) ? fields : untidy);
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
