import type * as t from "@babel/types";
import { quote } from "../expansion/code.js";
import { grouped } from "../expansion/type-printer.js";
import { ancestry } from "../read/lineage.js";
import type { ClassModel } from "../read/model.js";
import { lookup, type Space } from "../read/scope.js";
import {
  dottedName,
  typeArgumentsOf,
  typeParameterName,
  typeParametersOf,
  type Site,
} from "../read/syntax.js";
import { isPrimitive, type Type } from "../read/types.js";
import type { Reach, Spelled, Unreachable } from "./reach.js";
import { sliceOf } from "./slices.js";

export interface Surroundings {
  source: string;
  reach: Reach;
  /** The declarations stand in a namespace that has `Builder` and `FullBuilder`. */
  isInBuilder: boolean;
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

const UNANNOTATED: Unreachable = {
  problem: "its type is not written out",
  fix: "Annotate it, or add `as Type`.",
};
const COLLECTIONS = { array: "Array", set: "Set", map: "Map" };

/** Spells what the user wrote, as one class sees it: its bases' type parameters stand for what it passes them. */
export class Speller {
  constructor(
    readonly model: ClassModel,
    readonly surroundings: Surroundings,
    /** Type parameters that stand for something other than themselves. */
    private readonly bindings: ReadonlyMap<t.Node, string> = new Map(),
  ) {}

  binding(more: Iterable<readonly [t.Node, string]>, model = this.model): Speller {
    return new Speller(model, this.surroundings, new Map([...this.bindings, ...more]));
  }

  written(type: t.Node, site: Site): Spelled {
    return sliceOf(this.surroundings.source, type, (name, space) =>
      name === "this" ? this.instance() : this.name(name, site, space),
    );
  }

  name(name: string, site: Site | undefined, space: Space): Spelled {
    const declaration = lookup(site, name, space);
    if (declaration?.node.type === "TSTypeParameter") return this.argumentFor(declaration.node);
    return this.surroundings.reach.name(name, declaration, this.surroundings.isInBuilder);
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
    return joined([this.className(this.model), ...this.typeArguments()], ([name, ...rest]) =>
      withArguments(name!, rest),
    );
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
    return joined(
      [clause("extends", parameter.constraint), clause("=", parameter.default)],
      (clauses) => typeParameterName(parameter) + clauses.join(""),
    );
  }

  /** A type that was read from an initializer. */
  inferred(type: Type, site: Site): Spelled {
    if (type.node) return this.written(type.node, site);
    if ("values" in type && type.values)
      return type.values
        .map((value) => (typeof value === "bigint" ? `${value}n` : JSON.stringify(value)))
        .join(" | ");
    if (isPrimitive(type)) return type.kind;
    if (type.kind === "named") {
      const [head, ...members] = dottedName(type.name)!;
      const lacksArguments =
        type.arguments.length === 0 &&
        !!type.declaration &&
        typeParametersOf(type.declaration.node).length > 0;
      const parts = [
        this.name(head!, site, "type"),
        ...type.arguments.map((argument) => this.written(argument, site)),
      ];
      return lacksArguments
        ? UNANNOTATED
        : joined(parts, ([name, ...rest]) => withArguments([name, ...members].join("."), rest));
    }
    const name = COLLECTIONS[type.kind as keyof typeof COLLECTIONS] as string | undefined;
    if (!name || !("parts" in type) || type.parts.length === 0) return UNANNOTATED;
    const parts = type.parts.map((part) => this.inferred(part, site));
    return joined(parts, (texts) =>
      name === "Array" && !texts[0]!.includes(" ") ? `${grouped(texts[0]!)}[]` : withArguments(name, texts),
    );
  }
}
