// Which expressions of a constructor stand for a part of its arguments.
import type * as t from "@babel/types";
import { literalValue } from "../literals.js";
import { unwrap, type Site } from "../nodes.js";
import { lookup } from "../scope.js";

/** A parameter's position, then the keys and indexes that lead into it. */
export type Path = readonly (string | number)[];

export interface Part {
  path: Path;
  /** For `...rest` or `list.slice(1)`: the part is the items at `path` from this index on. */
  from?: number;
  /** The keys that a rest pattern has taken out of it. */
  without?: string[];
  /**
   * It has a fallback: a `default` such as `x = 1`, only for `undefined`, or an `other` such as `x ?? 1` or `x || 1`.
   */
  fallback?: "default" | "other";
  /** For `{ a: 1, ...part }`: the keys that have a default, or `true` if they are not known. */
  merged?: string[] | true;
}

export function startsWith(path: Path, start: Path): boolean {
  return start.every((step, index) => path[index] === step);
}

export function isSamePath(a: Path, b: Path): boolean {
  return a.length === b.length && startsWith(a, b);
}

export function overlaps(a: Path, b: Path): boolean {
  return startsWith(a, b) || startsWith(b, a);
}

export function withFallback(part: Part, fallback: Part["fallback"]): Part {
  return part.fallback === "other" || !fallback ? part : { ...part, fallback };
}

export function childOf({ path, from, merged }: Part, key: string | number): Part | undefined {
  if (from !== undefined) return typeof key === "number" ? { path: [...path, from + key] } : undefined;
  const hasDefault = merged === true || merged?.includes(String(key));
  return { path: [...path, key], fallback: hasDefault ? "default" : undefined };
}

export function staticKey(key: t.Node, isComputed: boolean): string | number | undefined {
  if (key.type === "Identifier") return isComputed ? undefined : key.name;
  const value = literalValue(key);
  const isKey = typeof value === "number" || (typeof value === "string" && value !== "__proto__");
  return isKey ? value : undefined;
}

export function isMember(node: t.Node): node is t.MemberExpression | t.OptionalMemberExpression {
  return node.type === "MemberExpression" || node.type === "OptionalMemberExpression";
}

/** The variables of one constructor that hold a part of its arguments. */
export class Bindings {
  readonly #parts = new Map<t.Node, Map<string, Part>>();
  /** The parts that a pattern gives a default, and that default. */
  readonly defaults: { part: Part; value: t.Node }[] = [];
  /** The parts that a pattern takes apart by a key which is only known at run time. */
  readonly obscured: Part[] = [];

  /** `declaration` is the parameter or the declarator that holds the pattern. */
  bind(declaration: t.Node, pattern: t.Node | null, part: Part): void {
    const bindInner = (inner: t.Node | null, key: string | number | undefined): void => {
      const child = key === undefined ? undefined : childOf(part, key);
      if (child) this.bind(declaration, inner, child);
      else this.obscured.push(part);
    };
    switch (pattern?.type) {
      case "Identifier":
        this.#parts.set(declaration, (this.#parts.get(declaration) ?? new Map()).set(pattern.name, part));
        return;
      case "TSParameterProperty":
        return this.bind(declaration, pattern.parameter, part);
      case "RestElement":
        return this.bind(declaration, pattern.argument, part);
      case "AssignmentPattern":
        this.defaults.push({ part, value: pattern.right });
        return this.bind(declaration, pattern.left, withFallback(part, "default"));
      case "ArrayPattern":
        return pattern.elements.forEach((item, index) => {
          if (item?.type !== "RestElement") bindInner(item, index);
          else this.bind(declaration, item, { path: part.path, from: (part.from ?? 0) + index });
        });
      case "ObjectPattern": {
        const without = [...(part.without ?? [])];
        for (const entry of pattern.properties) {
          if (entry.type === "RestElement") return this.bind(declaration, entry, { ...part, without });
          const key = staticKey(entry.key, entry.computed);
          without.push(String(key));
          bindInner(entry.value, key);
        }
      }
    }
  }

  /** The part that a variable holds, or a chain of properties from one. */
  partOf(expression: t.Node, site: Site): Part | undefined {
    const node = unwrap(expression);
    if (node.type === "Identifier") {
      const declaration = lookup(site, node.name, "value");
      return declaration && this.#parts.get(declaration.node)?.get(node.name);
    }
    if (!isMember(node)) return undefined;
    const [object, key] = [this.partOf(node.object, site), staticKey(node.property, node.computed)];
    return object && key !== undefined ? childOf(object, key) : undefined;
  }
}
