// Types that are read and written without a complaint, and lose something on the way.
import { rootsOf, type Root } from "../../derives/json/roots.js";
import { isClosed } from "../../options/requests.js";
import type { Problems } from "../../problems.js";
import type { ClassModel } from "../../read/model.js";
import { typeArgumentNames, typeParametersOf } from "../../read/nodes.js";
import { allows, alternatives, literalsOf } from "../../shapes/queries.js";
import type { Link, Shape } from "../../shapes/shape.js";
import { outputOf, textOf } from "../analysis.js";
import { fieldNames, isJson, lineageOf, mayHideMembers, seenClass, type SeenClass } from "./classes.js";
import type { Judge } from "./judge.js";
import { quoted, type Sight } from "./sight.js";
import { membersOf } from "./trial.js";
import type { Use } from "./uses.js";

function jsonClassOf(judge: Judge, shape: Shape): (SeenClass & { model: ClassModel }) | undefined {
  const seen = shape.kind === "link" ? judge.classOf(shape) : undefined;
  return seen?.model && isJson(seen) ? { ...seen, model: seen.model } : undefined;
}

/** The names of the fields that the class itself declares and `fromJSON` reads. */
function jsonFields(model: ClassModel): string[] {
  const own = new Set(model.fields.map(({ node }) => node));
  return rootsOf(model).flatMap(({ name, node, goes }) => (own.has(node) && goes !== "out" ? name : []));
}

/** `class UserPage extends Page<User>` is no `Page<Order>`. */
function mayBeA({ site: { node } }: ClassModel, link: Link): boolean {
  const passed = typeParametersOf(node).length > 0 ? [] : typeArgumentNames(node);
  return link.arguments.every((argument, index) => {
    const members = membersOf(argument) ?? [];
    const fits = (each: Shape): boolean =>
      each.kind === "unknown" || ("name" in each && each.name === passed[index]);
    return passed[index] === undefined || members.some(fits);
  });
}

/** A field of type `Photo` reads a `Dive` as a `Photo`. */
export function lostSubclasses(judge: Judge, { shape, isOperand, among }: Use): string | undefined {
  const base = isOperand ? undefined : jsonClassOf(judge, shape);
  if (!base || base.model.variants || base.model.isAbstract || base.model.staticMembers.has("fromJSON"))
    return undefined;
  const subclasses = judge.sight.subclassesOf(base.model);
  if (subclasses.length === 0) return undefined;
  const listed = among.map((each) => jsonClassOf(judge, each)?.model);
  const known = [base, ...lineageOf(judge.sight, base).bases].flatMap(fieldNames);
  const extra = (model: ClassModel): string[] => jsonFields(model).filter((name) => !known.includes(name));
  const lost = subclasses.filter(
    (each) => !listed.includes(each) && extra(each).length > 0 && mayBeA(each, shape as Link),
  );
  const [first] = lost;
  if (!first) return undefined;
  const names = lost.flatMap(({ name, isAbstract }) => (isAbstract ? [] : name));
  const union = [base.name, ...names.slice(0, 3), ...(names.length > 3 ? ["…"] : [])].join(" | ");
  return `is read as ${base.name}, which loses ${quoted(extra(first))} of the subclass ${first.name}. If it may hold one, give it a union: \`${union}\`.`;
}

/** Its public methods, written or generated. `toJSON` is left out, since every `@Json` class has one. */
function methodNames(sight: Sight, seen: SeenClass): string[] {
  return [seen, ...lineageOf(sight, seen).bases].flatMap(({ model }) => {
    if (!model) return [];
    const isPublic = ({ code }: { code?: object }): boolean =>
      !code || !("accessibility" in code) || !code.accessibility || code.accessibility === "public";
    const written = [...model.instanceMembers].filter(([, members]) =>
      members.some((each) => each.kind !== "property" && isPublic(each)),
    );
    const generated = outputOf(model)?.members ?? [];
    return [
      ...written.map(([name]) => name),
      ...generated.flatMap(({ name, isStatic, type }) => (type && !isStatic ? name : [])),
    ].filter((name) => !/^(toJSON|toString)$|^[#$~]|^Symbol\./.test(name));
  });
}

/** `Omit<User, "id">` says that it has the methods of `User`. */
export function lostMethods(judge: Judge, { shape }: Use): string | undefined {
  if (shape.kind !== "derived" || (shape.operator !== "Omit" && shape.operator !== "Required"))
    return undefined;
  const [whole, keys] = shape.operands;
  const omitted = (keys && literalsOf(keys)) ?? [];
  for (const each of alternatives(whole!)) {
    const seen = jsonClassOf(judge, each);
    const methods = seen ? methodNames(judge.sight, seen).filter((name) => !omitted.includes(name)) : [];
    if (methods.length > 0)
      return `is read as a plain object, though \`${shape.operator}\` keeps ${quoted([...new Set(methods)])} of ${seen!.name} in its type. Use \`Pick\` or \`Partial\`.`;
  }
  return undefined;
}

/** `Pick<User, "id">` says that it has an `id`, though no JSON may set that. */
export function unreadFields(judge: Judge, { shape, isOperand }: Use): string | undefined {
  if (shape.kind !== "derived" || (shape.operator !== "Pick" && shape.operator !== "Omit")) return undefined;
  const [whole, keys] = shape.operands;
  const named = literalsOf(keys!);
  for (const each of named ? alternatives(whole!) : []) {
    const seen = jsonClassOf(judge, each);
    const family = seen ? [seen, ...lineageOf(judge.sight, seen).bases].filter(isJson) : [];
    const roots = family.flatMap(({ model }) => rootsOf(model!));
    const isKept = (name: string): boolean => named!.includes(name) === (shape.operator === "Pick");
    const rootOf = (name: string): Root | undefined => roots.find((root) => root.name === name);
    const skipped = family
      .flatMap(({ model }) => model!.fields.map(({ key }) => key))
      .filter((name) => shape.operator === "Pick" && isKept(name) && !rootOf(name));
    if (skipped.length > 0)
      return `will throw, since \`Pick\` names ${quoted(skipped)}, which the JSON of ${seen!.name} leaves out. Remove it.`;
    const unread = roots
      .filter((root) => root === rootOf(root.name) && root.goes === "out" && !allows(root.shape, "undefined"))
      .map(({ name }) => name)
      .filter(isKept);
    if (unread.length > 0 && !isOperand)
      return `is read without ${quoted(unread)}, which its type promises and ${seen!.name} only writes. Leave it out, or use \`Partial\`.`;
  }
  return undefined;
}

/**
 * Warns of the fields of bases without `@Json`. It stops at the nearest base that has it, which gets its own warning.
 */
export function checkBases(sight: Sight, model: ClassModel, problems: Problems): void {
  const seen = seenClass(model);
  const isByHand = model.instanceMembers.has("toJSON") && model.staticMembers.has("fromJSON");
  if (!model.base || !isJson(seen) || isClosed(model, "Json") || isByHand) return;
  const node = model.site.node.superClass!;
  const { bases, unseen } = lineageOf(sight, seen);
  const declared = model.fields.map(({ name }) => name);
  for (const base of bases) {
    const lost = fieldNames(base).filter((name) => !declared.includes(name));
    declared.push(...lost);
    if (base.model?.variants && isJson(base) && base.file !== model.file && lost.length > 0) {
      problems.warn(
        node,
        `${model.name} would lose ${quoted(lost)}, since ${base.name} is an @Enum, whose variants must be in its file. Take @Enum off it, and read its subclasses as a union.`,
      );
    }
    if (isJson(base) || mayHideMembers(sight, base)) return;
    if (lost.length === 0) continue;
    const isClosedToUs =
      sight.factsOf(base.file).lock ||
      base.node.type !== "ClassDeclaration" ||
      base.name !== base.model?.name;
    const fix = isClosedToUs ? "Declare them again here" : `Add @Json to ${base.name}`;
    problems.warn(
      node,
      `The JSON of ${model.name} leaves out ${quoted(lost)} of ${base.name}. ${fix}, or name the fields that count with \`only\`.`,
    );
  }
  if (unseen?.node.type !== "CallExpression") return;
  const mixin = textOf(unseen.in.file, unseen.node.callee);
  problems.warn(
    node,
    `The JSON of ${model.name} leaves out any field that ${mixin}() adds. Declare those here, and name the fields that count with \`only\`.`,
  );
}
