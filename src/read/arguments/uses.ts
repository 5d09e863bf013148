// Everything that one constructor does with its arguments.
import type * as t from "@babel/types";
import { callsImport } from "../calls.js";
import { changedBy, changedByCall } from "../in-place.js";
import { memoized } from "../memo.js";
import type { Constructor } from "../model.js";
import { isInside, isVariable, unwrap, walk, type Site } from "../nodes.js";
import { instanceKey, isHandOver } from "./instance.js";
import { Bindings, isSamePath, startsWith, withFallback, type Part, type Path } from "./parts.js";
import { positionInCall } from "./position.js";
import { isEmptyObject } from "./presence.js";
import { enclosing, usesOf, whenReached, type ArgumentUse, type Scene } from "./roles.js";
import { hasStandIn, mentions, widen, type Occurrence } from "./widen.js";

export interface ArgumentUses {
  uses: ArgumentUse[];
  /** The parts that the constructor can do without. */
  optional: Path[];
  /** The parts whose fallback is more than `{}`, so that passing an empty object differs from passing none. */
  missed: Path[];
  /** The objects in which a key that is `undefined` is not the same as an absent one. */
  merged: Path[];
  /** The objects that it changes in place. */
  changed: Path[];
  /** The parts that it gives to an imported function, which may change them. */
  lent: Path[];
  /** The properties of the instance that it assigns itself. */
  assigned: { key: string; place: t.Node }[];
  handOvers: t.Node[];
  returnsEarly: boolean;
  mentions(node: t.Node, path: Path): boolean;
}

class Reader {
  readonly scene: Scene;
  readonly found: ArgumentUses;
  /** The parts that are assigned something: a fallback, or anything else. */
  readonly #replaced: { path: Path; isFallback: boolean }[] = [];

  constructor(constructor: Constructor) {
    const bindings = new Bindings();
    const body = { node: constructor.site.node.body, parent: constructor.site };
    this.scene = { constructor, bindings };
    this.found = {
      uses: [],
      optional: [],
      missed: [],
      merged: [],
      changed: [],
      lent: [],
      assigned: [],
      handOvers: [],
      returnsEarly: false,
      mentions: (node, path) => mentions(node, { path }, body, bindings),
    };
    constructor.parameters.forEach(({ declaration, isRest }, index) => {
      bindings.bind(declaration, declaration, isRest ? { path: [], from: index } : { path: [index] });
    });
    const patterns = constructor.parameters.flatMap(({ initializer }) => initializer ?? []);
    for (const node of patterns) walk({ node, parent: constructor.site }, (site) => this.#visit(site));
    walk(body, (site) => this.#visit(site));
    this.#finish();
  }

  #visit(site: Site): void {
    const { node } = site;
    const { constructor, bindings } = this.scene;
    const runsNow = (): boolean => !enclosing(site, this.scene).some((outer) => "params" in outer.node);
    for (const changed of [changedBy(node), ...changedByCall(site)]) {
      const changedPart = changed && runsNow() && bindings.partOf(changed, site);
      if (changedPart) this.found.changed.push(changedPart.path);
    }
    if (isHandOver(node, constructor)) this.found.handOvers.push(node);
    if (node.type === "ReturnStatement" && node !== constructor.site.node.body.body.at(-1))
      this.found.returnsEarly ||= runsNow();
    const place =
      node.type === "AssignmentExpression" ? node.left : node.type === "UpdateExpression" && node.argument;
    const key = place && instanceKey(place, site, constructor);
    if (key) this.found.assigned.push({ key, place });
    const part = node.type === "Identifier" && isVariable(site) && bindings.partOf(node, site);
    if (part && !this.#isDeclaredHere(site)) this.#occurred(widen({ site, part }, bindings));
  }

  #isDeclaredHere(site: Site): boolean {
    return enclosing(site, this.scene).some(
      ({ node }) => node.type === "VariableDeclarator" && isInside(site.node, node.id),
    );
  }

  #occurred(steps: Occurrence[]): void {
    for (const step of steps) {
      const { node } = step.site.parent!;
      const isChained = node.type === "OptionalMemberExpression" && node.optional;
      const isGuard =
        node.type === "LogicalExpression" && node.operator === "&&" && node.left === step.site.node;
      if (step.part.fallback || isChained || isGuard) this.found.optional.push(step.part.path);
      if (step.part.merged || (node.type === "BinaryExpression" && node.operator === "in"))
        this.found.merged.push(step.part.path);
      if (hasStandIn(step)) this.found.missed.push(step.part.path);
    }
    const whole = steps.at(-1)!;
    const { site, part } = whole;
    const { node } = site.parent!;
    if (callsImport(positionInCall(site)?.call)) this.found.lent.push(part.path);
    if (node.type === "VariableDeclarator") return this.scene.bindings.bind(node, node.id, part);
    if (node.type === "AssignmentExpression" && node.left === site.node) return this.#assigned(whole, node);
    if (node.type === "UpdateExpression") this.#replaced.push({ path: part.path, isFallback: false });
    const target = node.type === "AssignmentExpression" && this.scene.bindings.partOf(node.left, site);
    if (!target || !isSamePath(target.path, part.path)) this.found.uses.push(...usesOf(whole, this.scene));
  }

  /** `a ??= 1`, `a = a || 1` and `if (a === undefined) a = 1` are fallbacks. */
  #assigned({ site, part }: Occurrence, { operator, right }: t.AssignmentExpression): void {
    const value = unwrap(right);
    const orElse = value.type === "LogicalExpression" && value.operator !== "&&" ? value : undefined;
    const keepsItself =
      !!orElse && isSamePath(this.scene.bindings.partOf(orElse.left, site)?.path ?? [], part.path);
    const standIn = keepsItself ? orElse.right : value;
    const isGuarded = whenReached(site, { path: part.path }, this.scene)?.fallback !== undefined;
    const isConditional =
      operator === "=" ? keepsItself || isGuarded : operator === "??=" || operator === "||=";
    const isFallback = isConditional && !mentions(standIn, part, site, this.scene.bindings);
    this.#replaced.push({ path: part.path, isFallback });
    if (!isFallback) this.found.uses.push({ kind: "other", part, node: site.node });
    else this.#hasDefault(part, standIn);
  }

  #hasDefault({ path }: Part, value: t.Node): void {
    this.found.optional.push(path);
    if (!isEmptyObject(value)) this.found.missed.push(path);
  }

  #finish(): void {
    const { found } = this;
    const { bindings, constructor } = this.scene;
    for (const { part, value } of bindings.defaults) this.#hasDefault(part, value);
    for (const part of bindings.obscured)
      found.uses.push({ kind: "other", part, node: constructor.site.node.key });
    found.uses = found.uses.map((use): ArgumentUse => {
      const { part, node } = use;
      if (use.kind === "test") found.optional.push(part.path);
      const replaced = this.#replaced.filter(({ path }) => startsWith(part.path, path));
      const isAmbiguous = use.kind === "pass" && found.handOvers.length > 1;
      if (isAmbiguous || replaced.some(({ isFallback }) => !isFallback)) return { kind: "other", part, node };
      const isDefaulted = replaced.some(({ path }) => isSamePath(path, part.path));
      const altered = this.#replaced.flatMap(({ path }) =>
        startsWith(path, part.path) && path.length > part.path.length ? String(path[part.path.length]) : [],
      );
      const narrowed = { ...part, without: [...(part.without ?? []), ...altered] };
      return { ...use, part: isDefaulted ? withFallback(narrowed, "other") : narrowed };
    });
  }
}

export const argumentUses = memoized(
  (constructor: Constructor): ArgumentUses => new Reader(constructor).found,
);
