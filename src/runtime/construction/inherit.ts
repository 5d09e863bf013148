// Joins a class's layout to that of its base, once, when the class is first used.
import { opaqueBase, undecoratedBases } from "./bases.js";
import { isPassed, writtenFeeds } from "./feeds.js";
import type { Class, LinkedFeed, FieldLayout, Joining, Layout, LinkedLayout, Signature } from "./layout.js";
import { tableReason } from "./reasons.js";

/** `fills` does not say how deep. This serves as far as `this.options.headers.accept.push(type)`. */
const FILL_DEPTH = 3;

type Refuse = (problem: string) => never;

/** A field that is declared again keeps its base's position. */
function mergedFields<Field extends FieldLayout>(
  inherited: Field[],
  own: Layout<Field>,
  refuse: Refuse,
): Field[] {
  const fields = inherited.map((field) =>
    own.fills?.includes(field.name) ? { ...field, inPlace: FILL_DEPTH } : field,
  );
  for (const field of own.fields) {
    const index = fields.findIndex(({ name }) => name === field.name);
    if (index !== -1 && (field.get || fields[index]!.get))
      refuse(`its base class also has a field called "${field.name}". Rename one of them.`);
    field.inPlace ||= fields[index]?.inPlace;
    field.lent ||= fields[index]?.lent;
    fields[index === -1 ? fields.length : index] = field;
  }
  return fields;
}

function namesOf(fields: FieldLayout[]): string[] {
  return fields.map(({ name }) => name);
}

function feedsOf(signature: Signature, joining: Joining): LinkedFeed[] {
  return signature.resolve?.(signature, joining) ?? writtenFeeds(signature, namesOf(joining.layout.fields));
}

/** Sets what the constructor takes, and what it or the creator is given. */
function joinConstructor(joining: Joining, decorator: string, refuse: Refuse): void {
  const { layout, inherited, ofBase } = joining;
  const hasOwn = !!layout.parameters;
  layout.parameters ??= inherited?.parameters ?? [];
  layout.passed = layout.feeds = hasOwn ? feedsOf(layout, joining) : ofBase;
  const hidden = !hasOwn && layout.parameters.length > 0 && joining.shield;
  if (hidden) refuse(`its base class ${hidden.name} has a constructor and no ${decorator}. Add one to it.`);
  if (layout.creator) {
    joining.unfed = undefined;
    layout.passed = feedsOf(layout.creator, joining);
  }
  const isUnfed = (name: string | null, position: number): boolean =>
    !!name && name[0] !== "?" && !layout.passed.some(({ path }) => path[0] === position);
  const unfed = joining.unfed ?? (layout.creator ?? layout).parameters!.find(isUnfed);
  const fix = joining.shield
    ? `Add ${decorator} to its base class ${joining.shield.name} if that is yours and has the field`
    : "Store it in one as it is";
  if (unfed)
    refuse(
      `its parameter "${unfed.replace(/[{}]/g, "")}" matches no field. ${fix}, or give ${layout.name} a @Creator.`,
    );
}

export function inheritLayout<Field extends FieldLayout, Own extends Layout<Field>>(
  Base: Class,
  inherited: (Layout<Field> & Partial<LinkedLayout<Field>>) | undefined,
  own: Own & Layout<Field>,
  decorator: string,
): Own & LinkedLayout<Field> {
  const refuse: Refuse = (problem) => {
    throw new TypeError(`${decorator} cannot construct ${own.name}: ${problem}`);
  };
  const { reads = [], fills = [], functions = [] } = own;
  const baseFields = inherited?.fields ?? [];
  const fields = mergedFields(baseFields, own, refuse);
  const layout = Object.assign({}, own, { fields }) as Own & LinkedLayout<Field>;
  const between = undecoratedBases(Base, inherited);
  const ofBase = inherited?.feeds ?? writtenFeeds(inherited ?? {}, namesOf(baseFields));
  const shield = between.find(
    (Class) => Class.length > 0 || /\bconstructor\s*\((?!\.\.\.)/.test(String(Class)),
  );
  const joining = { Base, layout, inherited, ofBase, ownNames: namesOf(own.fields), shield };
  joinConstructor(joining, decorator, refuse);

  const isLate = ({ name, fixed }: Field): boolean => !fixed && !isPassed(layout.passed, name);
  // A builder would put a collection of its own in the place of the one that is filled.
  const isRead = (field: Field): boolean =>
    reads.includes(field.name) || ("empty" in field && fills.includes(field.name));
  const early = fields.find((field) => isLate(field) && isRead(field))?.name;
  if (early) refuse(`it reads "${early}" before that is set. Make "${early}" a constructor parameter.`);

  layout.supplied = fields.filter(({ name }) => isPassed(ofBase, name) && !isPassed(layout.passed, name));
  layout.opaque = opaqueBase(between) ?? inherited?.opaque;
  layout.reads = reads.concat(inherited?.reads ?? []);
  layout.functions = functions.concat(inherited?.functions ?? []);
  layout.order = layout.keys = namesOf(fields.filter(({ get }) => !get));
  layout.knownCount = layout.keys.length;
  layout.decorator = decorator;
  layout.hasUndecoratedBase = between.length > 0 || !!inherited?.hasUndecoratedBase;
  layout.isVerbatim = [own, inherited].every((each) => each?.isVerbatim ?? !each?.parameters?.length);
  layout.byTable = tableReason(joining, own, between.length > 0);
  layout.isCompiled =
    !layout.byTable &&
    between.length === 0 &&
    (inherited ? inherited.isCompiled : Base === (Object as unknown)) &&
    fields.length === baseFields.length + own.fields.length;
  return layout;
}
