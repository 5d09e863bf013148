// Joins a class's layout to that of its base, once, when the class is first used.
import { isBuiltIn, opaqueBase, undecoratedBases } from "./bases.js";
import { feedsThrough, isPassed, isUnder, resolveFeeds, writtenFeeds } from "./feeds.js";
import type { Class, Description, Feed, FieldLayout, Layout, LinkedLayout } from "./layout.js";

type Refuse = (problem: string) => never;

/** A field that is declared again keeps its base's position. */
function mergedFields<Field extends FieldLayout>(inherited: Field[], own: Field[], refuse: Refuse): Field[] {
  const fields = inherited.slice();
  for (const field of own) {
    const index = fields.findIndex(({ name }) => name === field.name);
    if (index !== -1 && (field.get || fields[index]!.get))
      refuse(`its base class also has a field called "${field.name}". Rename one of them.`);
    fields[index === -1 ? fields.length : index] = field;
  }
  return fields;
}

/** Every required part of the arguments must have found a field. */
function checkedFeeds(
  signature: Partial<Description>,
  ofBase: Feed[],
  names: string[],
  refuse: Refuse,
): Feed[] {
  const feeds = resolveFeeds(signature, ofBase, names);
  const ownPaths = (signature.parts ?? []).map(([, ...path]) => String(path));
  const isFed = (path: Feed["path"], isForwarded: boolean): boolean =>
    feeds.some(
      (feed) =>
        (isUnder(feed.path, path) || isUnder(path, feed.path)) &&
        !(isForwarded && ownPaths.includes(String(feed.path))),
    );
  const unfed =
    signature.forwards?.find(([path, , name]) => name?.[0] !== "?" && !isFed(path, true))?.[2] ??
    signature.parameters?.find((name, position) => name && name[0] !== "?" && !isFed([position], false));
  if (unfed)
    refuse(
      `its parameter "${unfed}" matches no field. Give that decorator to the base class that stores it, or put @Creator on a static method that makes the instance from its fields.`,
    );
  return feeds;
}

/** Whether the base's steps give each forwarded part the value that belongs there. */
function followsPositions(layout: LinkedLayout, ofBase: Feed[], own: string[]): boolean {
  const spell = ({ name, path }: Feed): string => String([name, path]);
  const through = (layout.forwards ?? []).map((forward) => feedsThrough(forward, ofBase));
  const expected = writtenFeeds(layout, own)
    .filter(({ name }) => own.includes(name))
    .concat(...through)
    .map(spell);
  const isAsExpected =
    expected.length === layout.feeds.length && layout.feeds.every((feed) => expected.includes(spell(feed)));
  return isAsExpected && through.every((feeds) => feeds.length > 0);
}

/** What a subclass that the first release compiled is told of the parameters. It knows whole ones only. */
function wholeParameters({ parameters, feeds }: LinkedLayout): (string | null)[] {
  return parameters!.map((written, position) => {
    const feed = feeds.find(({ path }) => path.length === 1 && path[0] === position);
    return feed ? (feed.isSpread ? "..." : feed.isOptional ? "?" : "") + feed.name : written;
  });
}

/** The copy of an error is given its original's message. */
export function adoptMessage(Base: Class, inherited: Layout | undefined, own: Layout): void {
  const hasField = own.fields.concat(inherited?.fields ?? []).some(({ name }) => name === "message");
  if (hasField || !(own.owner.prototype instanceof Error)) return;
  const takesMessageFirst = isBuiltIn(Base) && Base.length === 1;
  const forward = own.forwards?.find(([, to]) => takesMessageFirst && String(to) === "0");
  if (forward) forward[2] = "message";
  if (forward || own.parameters?.includes("message")) own.fields.push({ name: "message", fixed: true });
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
  const { reads = [], fills = [], writes = [], functions = [] } = own;
  const baseFields = inherited?.fields ?? [];
  const fields = mergedFields(baseFields, own.fields, refuse).map((field) =>
    fills.includes(field.name) ? { ...field, inPlace: true } : field,
  );
  const names = fields.map(({ name }) => name);
  const between = undecoratedBases(Base, inherited);
  const ofBase = inherited?.feeds ?? resolveFeeds(inherited ?? {}, [], names);
  if (!own.parameters && inherited?.parameters?.length) {
    const hidden = between.find(
      (Class) => Class.length > 0 || /\bconstructor\s*\((?!\.\.\.)/.test(String(Class)),
    );
    if (hidden) refuse(`its base class ${hidden.name} has a constructor and no ${decorator}. Add one to it.`);
  }
  const signature = own.parameters
    ? own
    : { parameters: inherited?.parameters ?? [], parts: ofBase.map(asPart) };
  const feeds = own.creator
    ? resolveFeeds(signature, ofBase, names)
    : checkedFeeds(signature, ofBase, names, refuse);
  const passed = own.creator ? checkedFeeds(own.creator, ofBase, names, refuse) : feeds;
  const isLate = ({ name, fixed }: Field): boolean => !fixed && !isPassed(passed, name);
  const early = fields.find(
    (field) =>
      isLate(field) && (reads.includes(field.name) || ("empty" in field && fills.includes(field.name))),
  );
  if (early)
    refuse(`it reads "${early.name}" before that is set. Make "${early.name}" a constructor parameter.`);

  const wasTaken = ({ name }: Field): boolean =>
    isPassed(ofBase, name) || !!inherited?.supplied?.some((field) => field.name === name);
  const layout = Object.assign({}, own, {
    fields,
    feeds,
    passed,
    parameters: signature.parameters,
    supplied: fields.filter((field) => wasTaken(field) && !isPassed(passed, field.name)),
    opaque: opaqueBase(between) ?? inherited?.opaque,
    reads: reads.concat(inherited?.reads ?? []),
    functions: functions.concat(inherited?.functions ?? []),
    keys: [] as string[],
  });
  layout.keys = fields.flatMap(({ name, get }) => (get ? [] : name)).concat(layout.functions);

  const isDisturbed = ({ name }: Field): boolean =>
    functions.includes(name) ||
    (isPassed(feeds, name) && (writes === true || writes.includes(name) || fills.includes(name)));
  const hasPlainBase = Base === (Object as unknown) || (!!inherited?.isCompiled && between.length === 0);
  layout.isCompiled &&=
    hasPlainBase &&
    fields.length === baseFields.length + own.fields.length &&
    !baseFields.some(isDisturbed) &&
    !own.fields.some((field) => isLate(field) && layout.reads.includes(field.name)) &&
    (!own.parameters ||
      followsPositions(
        layout,
        ofBase,
        own.fields.map(({ name }) => name),
      ));
  layout.parameters = wholeParameters(layout);
  return layout;
}

function asPart({ name, path, isSpread, isOptional }: Feed): [string, ...Feed["path"]] {
  return [(isSpread ? "..." : isOptional ? "?" : "") + name, ...path];
}
