// What a class publishes for subclasses in other files, as `runtime/construction/layout.ts` reads it.
import { list, quote, record, type Code } from "../../expansion/code.js";
import type { Path } from "../../read/arguments/parts.js";
import { mayBeLeftOut } from "../../read/constructor.js";
import { eagerUses, type EagerUse } from "../../read/eager-reads.js";
import { inspectExpression } from "../../read/expressions.js";
import { allFields, ancestry, effectiveConstructor, hasForeignBase } from "../../read/lineage.js";
import type { ClassModel, Constructor, Field } from "../../read/model.js";
import { ANY_KEY, mayHoldOwnFunction, ownFunctionKeys } from "../../read/own-functions.js";
import { isSetInBranch } from "../../read/undeclared-state.js";
import type { Target } from "../target.js";
import { creatorOf } from "./arguments.js";
import { isErrorOptions } from "./errors.js";
import type { Feed, Forward, Trace } from "./feed.js";
import { fedSlots, slotsOf } from "./slots.js";
import { hasSteps } from "./steps.js";
import { traceConstructor } from "./trace.js";
import { aliasesOf } from "./writes.js";

type Entries = Parameters<typeof record>[0];
type NameOf = (field: Field) => string;

/** A private field that callers cannot name may have a namesake in another class. */
export function layoutName(field: Field, isNamed: boolean): string {
  return isNamed || !(field.isPrivate || field.computedKey) ? field.name : field.owner.name + field.key;
}

/** A field whose details are just the `usual` ones is written as its name alone. */
export function fieldLayout(
  target: Target,
  field: Field,
  name: string,
  details: Entries,
  usual: Entries = {},
): Code {
  const { feed, way } = slotsOf(target.model).byField.get(field)!;
  const needsCode = field.isPrivate || !!field.computedKey;
  const isBound = mayHoldOwnFunction(target.model, field);
  // Its initializer runs after a base's constructor, which may take a field of that name.
  const resetsInherited =
    hasForeignBase(target.model) && !feed && !needsCode && !field.isAmbient && !!field.initializer;
  const entries = record({
    name: quote(name),
    get: needsCode && `(self) => ${target.out.access(field, "self")}`,
    set: needsCode && `(self, value) => { ${target.out.access(field, "self")} = value; }`,
    optional: field.type.optional,
    bound: isBound,
    marked: isBound,
    inPlace: !!feed?.changeDepth && String(feed.changeDepth),
    lent: feed?.isLent,
    again: way === "both" || resetsInherited,
    ...details,
  });
  return entries === record({ name: quote(name), ...usual }) ? quote(name) : entries;
}

export function listed(items: Code[]): Code | undefined {
  return items.length > 0 ? list(items) : undefined;
}

function pathCode(path: Path): Code[] {
  return path.map((step) => JSON.stringify(step));
}

function forwardLayout(model: ClassModel, forward: Forward): Code {
  const { parameter, part, to } = forward;
  const name = part === slotsOf(model).message?.feed!.part ? "message" : (forward.name ?? "{…}");
  const isOptional = parameter.isOptional || !!part.fallback || isErrorOptions(model, forward);
  const without = listed((part.without ?? []).map(quote));
  return list([
    list(pathCode(part.path)),
    to ? list(pathCode(to)) : "null",
    quote((isOptional ? "?" : "") + name),
    ...(without ? [without] : []),
  ]);
}

function signatureLayout(
  model: ClassModel,
  constructor: Constructor,
  { feeds, forwards, needs }: Trace,
  nameOf: NameOf,
): Entries {
  const spell = ({ field, part }: Feed): Code =>
    quote((part.from === undefined ? "" : "...") + nameOf(field));
  const pathOf = ({ part }: Feed): Path => (part.from === undefined ? part.path : [...part.path, part.from]);
  const isWhole = (feed: Feed): boolean =>
    feed.isNamed || (!feed.parameter.isRest && pathOf(feed).length === 1);
  const usable = feeds.filter(({ parameter }) => !needs.some((need) => need.parameter === parameter));
  const names = constructor.parameters.map((parameter) => {
    const whole = feeds.find((feed) => feed.parameter === parameter && isWhole(feed));
    if (whole) return spell(whole);
    const { name = "…", isOptional } = parameter;
    // In braces, a name matches no field, and a subclass that cannot fill the parameter says so.
    if (!forwards.some((forward) => forward.parameter === parameter))
      return isOptional ||
        (!feeds.some((feed) => feed.parameter === parameter) && mayBeLeftOut(constructor, parameter))
        ? "null"
        : quote(`{${name}}`);
    return quote((isOptional ? "?" : "") + name);
  });
  return {
    parameters: list(names),
    parts: listed(
      usable.filter((feed) => !isWhole(feed)).map((feed) => list([spell(feed), ...pathCode(pathOf(feed))])),
    ),
    forwards: listed(forwards.map((forward) => forwardLayout(model, forward))),
    resolve: forwards.length > 0 && "$$resolveForwards",
  };
}

/** What construction does to the properties that a class in another file may have as fields. */
function usesLayout(model: ClassModel): Entries {
  const lineage = ancestry(model);
  const isOwn = (key: string): boolean => allFields(model).some((field) => field.key === key);
  const isMethod = (key: string): boolean =>
    lineage.some(({ instanceMembers }) => instanceMembers.get(key)?.some(({ code }) => code));
  const keysOf = (wanted: EagerUse["kind"]): string[] =>
    eagerUses(model)
      .filter((use) => !aliasesOf(model).some(({ read }) => read === use))
      .flatMap(({ kind, key }) => (kind === wanted && key && !isMethod(key) ? key : []));
  const isInBranch = (key: string): boolean =>
    allFields(model).some((each) => each.key === key && isSetInBranch(each));
  const names = (keys: string[]): Code | undefined =>
    listed([...new Set(keys)].map((key) => quote(key.replace(/^#/, ""))));
  const inherited = (keys: string[]): Code | undefined =>
    hasForeignBase(model) ? names(keys.filter((key) => !isOwn(key))) : undefined;
  const bound = lineage.flatMap(({ instanceMembers }) =>
    [...instanceMembers].flatMap(([key, [member]]) =>
      member!.isOwnProperty && !key.startsWith("#") ? key : [],
    ),
  );
  const rebound = eagerUses(model).flatMap(({ kind, key, value }) =>
    kind === "write" && key && isMethod(key) && value && inspectExpression(value.node).usesThis ? key : [],
  );
  return {
    reads: names(keysOf("read").filter((key) => !isInBranch(key))),
    fills: inherited(keysOf("fill")),
    writes:
      (hasForeignBase(model) && keysOf("call").some((key) => !isOwn(key))) || inherited(keysOf("write")),
    functions: names(
      [...bound, ...rebound, ...ownFunctionKeys(model).keys()].filter(
        (key) => key !== ANY_KEY && !isOwn(key),
      ),
    ),
  };
}

export function classLayout(target: Target, nameOf: NameOf, details: Entries): Code {
  const { model } = target;
  const slots = slotsOf(model);
  const constructor = effectiveConstructor(model);
  const signature =
    constructor &&
    signatureLayout(model, constructor, model.creator ? traceConstructor(model, constructor) : slots, nameOf);
  return record({
    owner: target.out.self,
    name: quote(model.name),
    ...(signature ?? { parameters: !hasForeignBase(model) && "[]" }),
    creator:
      model.creator &&
      record({
        ...signatureLayout(model, model.creator, slots, nameOf),
        create: `(...values) => ${creatorOf(target)}(...values)`,
      }),
    ...usesLayout(model),
    isCompiled: !hasSteps(model) && "false",
    isVerbatim:
      !!constructor?.parameters.length &&
      !model.creator &&
      fedSlots(model).every(({ way }) => way === "stored"),
    ...details,
  });
}
