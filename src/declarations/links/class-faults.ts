// Whether a class can be read and written.
import type * as t from "@babel/types";
import { explained } from "../../derives/json/obstacles.js";
import { dottedName } from "../../read/nodes.js";
import { obstacleIn } from "../../shapes/queries.js";
import { anyOf } from "../../shapes/shape.js";
import type { Found } from "../trace.js";
import {
  fieldNames,
  hasWrittenReader,
  hasWrittenWriter,
  isJson,
  lineageOf,
  mayHideMembers,
  seenClass,
  type SeenClass,
} from "./classes.js";
import { GIVE_A_CODEC, type Fault } from "./fault.js";
import { word, type Sight } from "./sight.js";
import { shapesOfFields } from "./trial.js";

function classesIn(sight: Sight, keyword: string, { name }: Found): SeenClass[] {
  return sight
    .sourcesWith(new RegExp(`\\b${keyword}\\s[^{;]*${word(name)}`))
    .flatMap(({ classes }) => [...classes.values()].map(seenClass));
}

/** With or without decorators, in the files that name the base. */
function subclassesOf(sight: Sight, base: SeenClass): SeenClass[] {
  return classesIn(sight, "extends", base).filter((each) =>
    lineageOf(sight, each).bases.some(({ node }) => node === base.node),
  );
}

/** Whether a class that implements the type has a `toJSON`. */
export function hasWritableImplementation(sight: Sight, type: Found): boolean {
  const isNamed = (each: t.Node): boolean =>
    "expression" in each && dottedName(each.expression as t.Node)?.at(-1) === type.name;
  return classesIn(sight, "implements", type).some(
    (each) => each.node.implements?.some(isNamed) && isWritable(sight, each),
  );
}

/** Also where only its subclasses have a `toJSON`, since the field may hold none but theirs. */
export function isWritable(sight: Sight, seen: SeenClass): boolean {
  const { bases, global, unseen } = lineageOf(sight, seen);
  const subclasses = [
    ...(seen.model ? sight.subclassesOf(seen.model).map(seenClass) : []),
    ...subclassesOf(sight, seen),
  ];
  const writes = (each: SeenClass): boolean =>
    isJson(each) || hasWrittenWriter(sight, each) || mayHideMembers(sight, each);
  return !!unseen || global === "Date" || global === "URL" || [seen, ...bases, ...subclasses].some(writes);
}

/**
 * `@Json` gives a class a `toJSON`, which `JSON.stringify` calls and subclasses inherit. So that this leaves no field
 * out, its bases and every subclass of theirs get it too.
 */
function familyOf(sight: Sight, seen: SeenClass): SeenClass[] {
  const family = new Map([[seen.node, seen]]);
  for (const member of family.values()) {
    const { bases } = lineageOf(sight, member);
    const above = bases.slice(
      0,
      bases.concat(member).findIndex((each) => isJson(each) || each === member),
    );
    const relatives = [
      ...above.filter((each) => fieldNames(each).length > 0),
      ...subclassesOf(sight, member),
    ];
    for (const each of relatives) if (!isJson(each) && !family.has(each.node)) family.set(each.node, each);
  }
  return [...family.values()];
}

function withJson(sight: Sight, seen: SeenClass): Partial<Fault> {
  if (!seen.model || sight.factsOf(seen.file).isAmbient) return {};
  const family = familyOf(sight, seen);
  const isBeyondUs = (each: SeenClass): boolean =>
    each.node.type !== "ClassDeclaration" ||
    !each.model ||
    sight.factsOf(each.file).isAmbient ||
    !!lineageOf(sight, each).unseen ||
    hasWrittenWriter(sight, each);
  if (family.some(isBeyondUs))
    return { advice: "Add `@Json` to it, and see that its bases and subclasses lose no field" };
  const hidden = family.flatMap(({ model }) => model!.fields).find(({ isPrivate }) => isPrivate);
  if (hidden)
    return {
      advice: `Add \`@Json\` to it, with \`skip: false\` on "${hidden.key}" unless the JSON can do without that`,
    };
  const behind = family.flatMap(({ model }) => shapesOfFields(model!));
  const obstacle = obstacleIn(anyOf(behind));
  if (obstacle)
    return {
      advice: `${GIVE_A_CODEC}, since \`@Json\` would not compile there: ${explained(obstacle, seen.node)}`,
    };
  return { mends: family.map(({ file, node, name }) => ({ kind: "decorator", file, node, name })), behind };
}

/** An operator such as `Pick` takes the class's fields, and not its `fromJSON`. */
export function classFault(sight: Sight, seen: SeenClass, isOperand: boolean): Fault | undefined {
  const isAbstract = "abstract" in seen.node && !!seen.node.abstract && !seen.model?.variants;
  if (isJson(seen) && (isOperand || !isAbstract)) return undefined;
  const lineage = lineageOf(sight, seen);
  const all = [seen, ...lineage.bases];
  if (all.some((each) => !isJson(each) && mayHideMembers(sight, each))) return undefined;
  const byHand = { type: seen, mends: [] };
  const hasWriter = all.some((each) => hasWrittenWriter(sight, each));
  if (isOperand) {
    const problem = "has no `@Json` to tell its fields";
    return { ...byHand, problem, ...(!hasWriter && withJson(sight, seen)) };
  }

  const still = isWritable(sight, seen) ? "written" : undefined;
  if (all.some((each) => hasWrittenReader(sight, each)))
    return still
      ? undefined
      : { ...byHand, problem: "has no `toJSON`", still: "read", advice: "Give it one" };
  // `PartialType(User)` makes no reader, but any other base that is out of sight may have one.
  if (lineage.unseen && lineage.unseen.node.type !== "CallExpression") return undefined;
  if (isAbstract)
    return { ...byHand, problem: "is abstract", still, advice: "Give the field the union of its subclasses" };
  const problem = "has neither `@Json` nor a `fromJSON` of its own";
  return { ...byHand, problem, still, ...(!hasWriter && withJson(sight, seen)) };
}
