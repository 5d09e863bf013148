import type * as t from "@babel/types";
import { quote } from "../expansion/code.js";
import { ancestry } from "../read/lineage.js";
import { literalText } from "../read/literals.js";
import type { ClassModel } from "../read/model.js";
import {
  dottedName,
  typeArgumentsOf,
  typeParameterName,
  typeParametersOf,
  type Site,
} from "../read/nodes.js";
import { lookup, type Space } from "../read/scope.js";
import { isPrimitive, type Type } from "../read/types.js";
import { analysisOf } from "./analysis.js";
import type { Hierarchy } from "./hierarchy.js";
import type { Reach, Spelled, Unreachable } from "./reach.js";
import { sliceOf } from "./slices.js";

/** Whether something that stands nearer to a declaration takes a name away from it. */
export type Hides = (name: string, space: Space) => boolean;

export interface Surroundings {
  reach: Reach;
  hierarchy: Hierarchy;
  hides?: Hides;
  /** In a member of the class's interface, `this` can stay `this`. */
  keepsThis?: boolean;
  /** On a function, a type parameter can stay `const`. */
  keepsConst?: boolean;
}

export function isText(spelled: Spelled): spelled is string {
  return typeof spelled === "string";
}

/** Combines spellings, or gives the first obstacle among them. */
export function joined(parts: Spelled[], join: (texts: string[]) => string): Spelled {
  return parts.find((part) => !isText(part)) ?? join(parts as string[]);
}

export function withArguments(name: string, typeArguments: string[]): string {
  return typeArguments.length > 0 ? `${name}<${typeArguments.join(", ")}>` : name;
}

/** `Name<A, B>` */
export function applied(name: Spelled, typeArguments: Spelled[]): Spelled {
  return joined([name, ...typeArguments], ([head, ...rest]) => withArguments(head!, rest));
}

const UNANNOTATED: Unreachable = {
  problem: "its type is not written out",
  fix: "Annotate it, or add `as Type`.",
};
const MAY_BE_GENERIC: Unreachable = {
  problem: "what `new` makes here may have type arguments",
  fix: "Annotate it, or add `as Type`.",
};
const PLAIN_GLOBALS = new Set(
  `AbortController ArrayBuffer Blob Date Error EventTarget FormData Headers RangeError RegExp TextDecoder
  TextEncoder TypeError URL URLSearchParams`.split(/\s+/),
);

/** Spells what the user wrote, as one class sees it: its bases' type parameters stand for what it passes them. */
export class Speller {
  constructor(
    readonly model: ClassModel,
    readonly surroundings: Surroundings,
    /** Type parameters that stand for something other than themselves. */
    private readonly bindings: ReadonlyMap<t.Node, string> = new Map(),
  ) {}

  binding(more: Iterable<readonly [t.Node, string]>, model = this.model): Speller {
    const surroundings =
      model === this.model ? this.surroundings : { ...this.surroundings, keepsThis: false };
    return new Speller(model, surroundings, new Map([...this.bindings, ...more]));
  }

  written(type: t.Node, site: Site): Spelled {
    return sliceOf(analysisOf(this.model.file).source, type, (name, space) =>
      name !== "this"
        ? this.name(name, site, space)
        : this.surroundings.keepsThis && space === "type"
          ? name
          : this.instance(),
    );
  }

  name(name: string, site: Site | undefined, space: Space): Spelled {
    const declaration = lookup(site, name, space);
    if (declaration?.node.type === "TSTypeParameter") return this.argumentFor(declaration.node);
    const { reach, hides } = this.surroundings;
    return reach.name(name, declaration, !!hides?.(name, space));
  }

  /** A name of the standard library, which the file or the class's namespace may hide. */
  global(name: string): string {
    const { site } = this.model;
    const isHidden =
      lookup(site, name, "type") || lookup(site, name, "value") || this.surroundings.hides?.(name, "type");
    return isHidden ? `globalThis.${name}` : name;
  }

  /** `a.b.C<Given>` */
  reference([head, ...members]: string[], site: Site | undefined, given: Spelled[] = []): Spelled {
    return applied(
      joined([this.name(head!, site, "type")], ([name]) => [name, ...members].join(".")),
      given,
    );
  }

  /** `typeof a.b`, in a form that also reaches a private static. */
  typeOf([head, ...members]: string[], site: Site): Spelled {
    return joined([this.name(head!, site, "value")], ([name]) =>
      members.length === 0
        ? `typeof ${name}`
        : `(typeof ${name})${members.map((member) => `[${quote(member)}]`).join("")}`,
    );
  }

  className({ binding, site, name }: ClassModel): Spelled {
    const hasType = binding !== undefined && site.node.type === "ClassDeclaration";
    return hasType
      ? this.name(binding, site.parent, "type")
      : { problem: `${name} is no class declaration`, fix: "Declare it with `class Name { … }`." };
  }

  typeArguments(): Spelled[] {
    return typeParametersOf(this.model.site.node).map((parameter) => this.argumentFor(parameter));
  }

  instance(): Spelled {
    return applied(this.className(this.model), this.typeArguments());
  }

  argumentFor(parameter: t.TSTypeParameter): Spelled {
    const bound = this.bindings.get(parameter);
    if (bound !== undefined) return bound;
    const lineage = ancestry(this.model);
    const depth = lineage.findIndex(({ site }) => typeParametersOf(site.node).includes(parameter));
    const [owner, subclass] = [lineage[depth], lineage[depth + 1]];
    if (!owner || !subclass) return typeParameterName(parameter);
    const given = typeArgumentsOf(subclass.site.node)[typeParametersOf(owner.site.node).indexOf(parameter)];
    if (given) return this.written(given, subclass.site);
    return parameter.default ? this.written(parameter.default, owner.site) : "unknown";
  }

  /** `T extends Bound = Default` */
  typeParameter(parameter: t.TSTypeParameter, site: Site): Spelled {
    const clause = (keyword: string, type: t.Node | null | undefined): Spelled =>
      type ? joined([this.written(type, site)], ([text]) => ` ${keyword} ${text}`) : "";
    const modifier = parameter.const && this.surroundings.keepsConst ? "const " : "";
    return joined(
      [clause("extends", parameter.constraint), clause("=", parameter.default)],
      (clauses) => modifier + typeParameterName(parameter) + clauses.join(""),
    );
  }

  /** A type that was read from an initializer. */
  inferred(type: Type, site: Site): Spelled {
    if (type.node) return this.written(type.node, site);
    if ("values" in type && type.values) return type.values.map(literalText).join(" | ");
    if (isPrimitive(type)) return type.kind;
    if (type.kind === "named") return this.#constructed(dottedName(type.name)!, type.arguments, site);
    if (!("parts" in type) || type.parts.length === 0) return UNANNOTATED;
    const parts = type.parts.map((part) => this.inferred(part, site));
    if (type.kind === "array")
      return joined(parts, ([item]) => (/^\w+$/.test(item!) ? `${item}[]` : `(${item})[]`));
    if (type.kind !== "set" && type.kind !== "map") return UNANNOTATED;
    return applied(type.kind === "set" ? "Set" : "Map", parts);
  }

  /** The type of `new a.B<…>()`. A generic name without arguments would be `any` under `skipLibCheck`. */
  #constructed(path: string[], given: t.TSType[], site: Site): Spelled {
    const isGlobal = !lookup(site, path[0]!, "value");
    const known = this.surroundings.hierarchy.classNamed(this.model.file, site, path)?.site.node;
    const isPlain = isGlobal
      ? PLAIN_GLOBALS.has(path.join("."))
      : known?.type === "ClassDeclaration" && typeParametersOf(known).length === 0;
    if (given.length === 0 && !isPlain) return MAY_BE_GENERIC;
    const written = given.map((argument) => this.written(argument, site));
    return this.reference(path, site, written);
  }
}
