// Follows a link to what it names, and says what is wrong there.
import { baseRootsOf, rootsOf, type Root } from "../../derives/json/roots.js";
import { cached } from "../../maps.js";
import { companionOf } from "../../read/companions.js";
import { ancestry, variantClasses } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { identityOf } from "../../shapes/queries.js";
import type { Link, Shape } from "../../shapes/shape.js";
import { traceExport, type Found } from "../trace.js";
import { classFault, hasWritableImplementation, isWritable } from "./class-faults.js";
import { classAt, isJson, lineageOf, seenClass, type SeenClass } from "./classes.js";
import type { Fault } from "./fault.js";
import { exportMend, type Mend } from "./mends.js";
import type { Sight } from "./sight.js";
import { isSpelledOut, membersOf, shapeOfType } from "./trial.js";
import { valuelessFault } from "./type-faults.js";
import { usesIn, type Use } from "./uses.js";
import { valueFault } from "./value-faults.js";

interface Target {
  type?: Found;
  value?: Found;
}

/** All that `--fix` would do about a fault, or else the fault that stops it. */
export type Remedy = { mends: Mend[] } | { blocker: Fault };

/** Adds the mends for re-exports that say `type`, but not to a fault that has no mend: alone they would not help. */
function withPassages(own: Fault | undefined, type: Found, passages: Mend[]): Fault | undefined {
  if (passages.length === 0) return own;
  if (!own) return { type, problem: "is passed on only as a type", isMissing: true, mends: passages };
  return { ...own, isMissing: true, mends: own.mends.length > 0 ? [...own.mends, ...passages] : [] };
}

export class Judge {
  readonly #targets = new Map<Link, Target>();
  readonly #faults = new Map<string, Fault | undefined>();
  readonly #parameters = new Map<unknown, Set<number>>();

  constructor(readonly sight: Sight) {}

  targetOf(link: Link): Target {
    return cached(this.#targets, link, () => {
      const { imported, model, name, code } = link;
      if (model) return { type: seenClass(model), value: seenClass(model) };
      if (!imported) return {};
      const members = name.split(".").slice(1);
      const path = imported.name === "*" ? members : [imported.name, ...members];
      const from = { file: code.owner.file, source: imported.source };
      const [type, value] = (["type", "value"] as const).map((space) =>
        traceExport(this.sight.imported, from, path, space),
      );
      return { type: link.isQuery ? value : type, value };
    });
  }

  classOf(link: Link): SeenClass | undefined {
    return classAt(this.targetOf(link).value);
  }

  /** The links and type parameters that reading these shapes leads to. */
  usesIn(shapes: Shape[], goes?: Use["goes"]): Use[] {
    return usesIn(shapes, goes, (link) => this.#parametersOfLink(link));
  }

  faultOf({ shape: link, isOperand }: Use): Fault | undefined {
    if (link.kind !== "link") return undefined;
    const { type, value } = this.targetOf(link);
    if (!type) return undefined;
    const key = isOperand + identityOf([type, value ?? type].map(({ declaration }) => declaration.node));
    const isWhole = !link.isQuery && type.members.length === 0;
    const own = isWhole ? cached(this.#faults, key, () => this.#ownFault(type, value, isOperand)) : undefined;
    const fault = withPassages(own, type, (value ?? type).typeOnly.map(exportMend));
    if (!fault || (fault.still && !fault.isMissing)) return fault;
    // Writing never needs the name's value, and outside an ES module a missing one is only `undefined`.
    const loads =
      !fault.isMissing || (!link.imported?.typeOnly && !this.sight.factsOf(link.code.owner.file).isEsModule);
    return { ...fault, still: loads && !isOperand && this.#hasToJson(link) ? "written" : undefined };
  }

  /** A companion that imports a name without a value would keep its whole file from loading, so it is all or nothing. */
  remedyOf(first: Fault): Remedy {
    const mends = new Map<string, Mend>();
    const [waiting, met] = [[first], new Set<Shape[]>()];
    for (const fault of waiting) {
      if (fault.mends.length === 0 || fault.mends.some(({ file }) => this.sight.factsOf(file).lock))
        return { blocker: fault };
      for (const mend of fault.mends)
        mends.set(`${this.sight.factsOf(mend.file).label}:${mend.node.start}:${mend.name}`, mend);
      if (!fault.behind || met.has(fault.behind)) continue;
      met.add(fault.behind);
      for (const use of this.usesIn(fault.behind)) {
        const next = this.faultOf(use);
        if (next && (next.isMissing || !next.still)) waiting.push(next);
      }
    }
    return { mends: [...mends.values()] };
  }

  /** What a class passes to its base, less what the base never reads. */
  readArgumentsOf(model: ClassModel): Root[] {
    const roots = baseRootsOf(model);
    const [base] = roots.length > 0 ? lineageOf(this.sight, seenClass(ancestry(model)[0]!)).bases : [];
    const read = base?.model && isJson(base) ? this.#parametersOfClass(base.model) : undefined;
    return roots.filter((_, index) => read?.has(index));
  }

  #ownFault(type: Found, value: Found | undefined, isOperand: boolean): Fault | undefined {
    const seen = classAt(value);
    if (seen) return classFault(this.sight, seen, isOperand);
    const { node } = type.declaration;
    if (node.type === "TSEnumDeclaration" && node.const && this.sight.factsOf(type.file).isAmbient)
      return { type, problem: "is a declared `const enum`, which has no value", mends: [] };
    if (!isSpelledOut(type)) return undefined;
    return value ? valueFault(this.sight, type, value) : valuelessFault(this.sight, type);
  }

  /** Whether its values may be able to write themselves. */
  #hasToJson(link: Link, met = new Set<unknown>()): boolean {
    const [{ type }, seen] = [this.targetOf(link), this.classOf(link)];
    if (seen) return isWritable(this.sight, seen);
    if (!type || !isSpelledOut(type) || met.has(type.declaration.node)) return false;
    const above = new Set(met).add(type.declaration.node);
    const writes = (shape: Shape): boolean => {
      if (shape.kind === "link") return this.#hasToJson(shape, above);
      if (shape.kind === "object") return shape.properties.some(({ name }) => name === "toJSON");
      if (shape.kind !== "derived") return shape.kind === "Date" || shape.kind === "URL";
      return /^(&|extends)$/.test(shape.operator) && shape.operands.some(writes);
    };
    return !!membersOf(shapeOfType(type))?.some(writes) || hasWritableImplementation(this.sight, type);
  }

  #parametersIn(key: unknown, shapes: () => Shape[]): Set<number> {
    if (this.#parameters.has(key)) return this.#parameters.get(key)!;
    // A generic may mention itself.
    const found = new Set<number>();
    this.#parameters.set(key, found);
    for (const { shape } of this.usesIn(shapes())) if (shape.kind === "parameter") found.add(shape.index);
    return found;
  }

  #parametersOfClass(model: ClassModel): Set<number> {
    const shapesOf = (each: ClassModel): Shape[] =>
      [...rootsOf(each), ...this.readArgumentsOf(each)].map(({ shape }) => shape);
    return this.#parametersIn(model, () => [model, ...variantClasses(model)].flatMap(shapesOf));
  }

  /** The type arguments that the generic reads, or will read once it is mended. */
  #parametersOfLink(link: Link): Set<number> {
    const { type, value } = this.targetOf(link);
    const companion = link.companion ?? (value && companionOf(value.file, value.declaration));
    const model = companion?.owner ?? this.classOf(link)?.model;
    if (model) return this.#parametersOfClass(model);
    const isValueless = type && !value && isSpelledOut(type);
    return isValueless ? this.#parametersIn(type.declaration.node, () => [shapeOfType(type)]) : new Set();
  }
}
