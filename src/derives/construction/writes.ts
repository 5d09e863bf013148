// What construction assigns to a field, as far as the file shows.
import type * as t from "@babel/types";
import { cached } from "../../maps.js";
import { isCreator } from "../../read/arguments/instance.js";
import type { ArgumentUse } from "../../read/arguments/roles.js";
import { argumentUses } from "../../read/arguments/uses.js";
import { declaresLocally } from "../../read/constructor.js";
import { eagerUses, type EagerUse } from "../../read/eager-reads.js";
import { inspectExpression } from "../../read/expressions.js";
import { allFields, ancestry, declarationsOf } from "../../read/lineage.js";
import { memoized } from "../../read/memo.js";
import type { ClassModel, Constructor, Field } from "../../read/model.js";
import { isInside } from "../../read/nodes.js";
import type { Feed } from "./feed.js";

interface Writes {
  byKey: Map<string | undefined, EagerUse[]>;
  fillDepths: Map<string | undefined, number>;
  /** Code that this file does not show is given the instance. */
  isExposed: boolean;
}

const writesOf = memoized((model: ClassModel): Writes => {
  const writes: Writes = { byKey: new Map(), fillDepths: new Map(), isExposed: false };
  for (const use of eagerUses(model)) {
    if (use.kind === "write") cached(writes.byKey, use.key, () => []).push(use);
    if (use.kind === "fill")
      writes.fillDepths.set(use.key, Math.max(use.depth!, writes.fillDepths.get(use.key) ?? 1));
    writes.isExposed ||= use.kind === "escape" || use.kind === "call";
  }
  return writes;
});

function writesTo(model: ClassModel, { key, isPrivate, owner }: Field): EagerUse[] {
  const all = writesOf(model).byKey.get(key) ?? [];
  return isPrivate ? all.filter(({ node }) => isInside(node, owner.site.node)) : all;
}

export function isWritten(model: ClassModel, field: Field): boolean {
  return writesTo(model, field).length > 0;
}

/** The expression that construction gives the field, if there is just one. */
function onlyValue(model: ClassModel, field: Field): t.Node | undefined {
  const values = new Set<t.Node | undefined>(writesTo(model, field).map(({ value }) => value?.node));
  if (field.initializer) values.add(field.initializer);
  return values.size === 1 && field.origin !== "parameter" ? [...values][0] : undefined;
}

/** `this.old = this.list`, where `list` starts as a new object of the instance's own. */
export const aliasesOf = memoized((model: ClassModel): { alias: Field; source: Field; read: EagerUse }[] =>
  eagerUses(model).flatMap((read) => {
    const source = read.kind === "read" && allFields(model).find(({ key }) => key === read.key);
    if (!source || !/^(Array|Object|New)Expression$/.test(onlyValue(model, source)?.type ?? "")) return [];
    const alias = allFields(model).find((field) => onlyValue(model, field) === read.node);
    return alias ? { alias, source, read } : [];
  }),
);

/** 0 if construction does not fill the field's value. */
export function fillDepth(model: ClassModel, field: Field): number {
  return writesOf(model).fillDepths.get(field.key) ?? 0;
}

/** Whether the creator or a constructor changes an argument in place, or uses one in any of these ways. */
export function changesOrUsesArgument(model: ClassModel, kinds: ArgumentUse["kind"][]): boolean {
  const makers = [model.creator, ...ancestry(model).map(({ ownConstructor }) => ownConstructor)];
  return makers
    .flatMap((maker) => (maker ? argumentUses(maker) : []))
    .some(({ uses, changed }) => changed.length > 0 || uses.some(({ kind }) => kinds.includes(kind)));
}

/** Whether construction looks at any value that it stores, or shows one to other code, which may change it. */
export const doesMoreThanStore = memoized(
  (model: ClassModel): boolean =>
    changesOrUsesArgument(model, ["check", "other"]) || eagerUses(model).some(({ kind }) => kind !== "write"),
);

/** Whether anything that depends on the arguments can end up in the field. */
export function mayStoreArgument(model: ClassModel, field: Field): boolean {
  const { byKey, isExposed } = writesOf(model);
  const isConstant = ({ node, value, owner: { ownConstructor } }: EagerUse): boolean => {
    if (!value || !ownConstructor || !isInside(node, ownConstructor.site.node)) return false;
    const { variables, usesThis } = inspectExpression(value.node);
    return (
      !usesThis &&
      ![...variables].some((name) => name === "arguments" || declaresLocally(ownConstructor, name))
    );
  };
  const isProperty = declarationsOf(field).some(({ origin }) => origin === "parameter");
  return isProperty || isExposed || byKey.has(undefined) || !writesTo(model, field).every(isConstant);
}

/** Whether a subclass declares the field again, which clears it once `super()` has returned. */
export function isClearedAfter(model: ClassModel, field: Field, place: t.Node): boolean {
  const lineage = ancestry(model);
  const storer = lineage.findIndex(({ site }) => isInside(place, site.node));
  return declarationsOf(field).some(
    ({ owner, origin, isAmbient }) => origin === "property" && !isAmbient && lineage.indexOf(owner) > storer,
  );
}

function statementAround(node: t.Node, { site }: Constructor): t.Node | undefined {
  return site.node.body.body.find((statement) => isInside(node, statement));
}

/** Whether another write may replace what `place` stores, as in `this.x = x; if (x < 0) this.x = 0`. */
export function isOverwritten(
  model: ClassModel,
  { field, part }: Pick<Feed, "field" | "part">,
  place: t.Node,
  constructor: Constructor,
): boolean {
  const uses = argumentUses(constructor);
  if (isCreator(constructor) && uses.assigned.some((each) => each.key === field.key && each.place !== place))
    return true;
  if (isCreator(constructor) && isInside(place, constructor.site.node)) return false;
  const all = eagerUses(model);
  const storer = ancestry(model).find(({ site }) => isInside(place, site.node))!;
  // A parameter property is stored before the constructor's body runs.
  const stored = all.findIndex(({ node, owner, initializerOf }) =>
    place.type === "Identifier"
      ? ancestry(owner).includes(storer) && (owner !== storer || !initializerOf)
      : node === place,
  );
  const statement = statementAround(place, constructor);
  return [...writesTo(model, field), ...(writesOf(model).byKey.get(undefined) ?? [])].some((write) => {
    if (write.node === place) return false;
    if (
      write.value &&
      isInside(write.node, constructor.site.node) &&
      write.key &&
      uses.mentions(write.value.node, part.path)
    )
      return write.value.node.type !== "Identifier" || !!part.fallback;
    const isAlternative = statement?.type === "IfStatement" && isInside(write.node, statement);
    return stored !== -1 && all.indexOf(write) >= stored && !isAlternative;
  });
}
