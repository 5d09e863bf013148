import type * as t from "@babel/types";
import { quote } from "../expansion/code.js";
import type { Expansion } from "../expansion/expansion.js";
import { grouped, union, type Relatives, type TypePrinter } from "../expansion/type-printer.js";
import { firstFree } from "../naming/identifiers.js";
import type { UserCode } from "../options/readers.js";
import type { Problems } from "../problems.js";
import { ancestry } from "../read/lineage.js";
import type { ClassModel, Field } from "../read/model.js";
import { lookup } from "../read/scope.js";
import {
  dottedName,
  keyName,
  typeArgumentNames,
  typeArgumentsOf,
  typeParameterName,
  typeParametersOf,
  unwrap,
} from "../read/nodes.js";
import { isPrimitive } from "../read/types.js";
import { argumentOf, genericStep, resultOf, valueOf } from "./callbacks.js";
import type { Hierarchy } from "./hierarchy.js";
import type { Spelled, Unreachable } from "./reach.js";
import { applied, isText, joined, withArguments, type Speller } from "./speller.js";
import { documentedType, forwardedKeyType } from "./unannotated.js";

/** The class whose declarations are being written. */
export interface Home {
  model: ClassModel;
  expansion: Expansion;
  hierarchy: Hierarchy;
  problems: Problems;
  /** Its declarations go into what `tsc --declaration` emits, so it may have subclasses in other projects. */
  mayBePublished: boolean;
  /** The tsconfig says that they do. */
  emitsDeclarations: boolean;
  /** The supporting types of its namespace, by name. */
  supports: Map<string, string>;
}

const ERASED: Unreachable = {
  problem: "the .d.ts files that tsc emits leave out the types of private fields",
  fix: "Annotate it.",
};

export class Printer implements TypePrinter {
  readonly relatives: Relatives;
  readonly #model: ClassModel;
  #self: string | undefined;

  constructor(
    private readonly speller: Speller,
    private readonly home: Home,
  ) {
    this.relatives = home.hierarchy;
    this.#model = speller.model;
  }

  get self(): string {
    return (this.#self ??= this.#ofClass(this.#model, this.speller.instance()));
  }

  get bounded(): string {
    const { site } = this.#model;
    const parameters = typeParametersOf(site.node);
    // A bound may mention the parameters, as in `T extends Comparable<T>`.
    const speller = this.speller.binding(parameters.map((parameter) => [parameter, "any"]));
    const bounds = parameters.map(({ constraint }) =>
      constraint ? speller.written(constraint, site) : "unknown",
    );
    return this.#ofClass(this.#model, applied(this.speller.className(this.#model), bounds));
  }

  generics(...further: string[]): string {
    const { site } = this.#model;
    const own = typeParametersOf(site.node).map((parameter) => {
      const name = typeParameterName(parameter);
      const spelled = this.speller.typeParameter(parameter, site);
      return this.#orReport(spelled, parameter, `the bound of ${name}`, name);
    });
    return withArguments("", [...own, ...further]);
  }

  freeName(name: string): string {
    return firstFree(name, (candidate) => !!lookup(this.#model.site, candidate, "type"));
  }

  nested(name: string): string {
    const nested = joined([this.speller.className(this.#model)], ([owner]) => `${owner}.${name}`);
    return this.#ofClass(this.#model, applied(nested, this.speller.typeArguments()));
  }

  support(declaration: string): string {
    const { model, supports } = this.home;
    const name = /^\w+ ([\w$]+)/.exec(declaration)![1]!;
    if (!supports.has(name)) supports.set(name, declaration);
    return `${this.#ofClass(model, this.speller.className(model))}.${name}`;
  }

  global(name: string): string {
    return this.speller.global(name);
  }

  field(field: Field): string {
    const declared = this.#declared(field);
    const { annotation, type } = field;
    const saysSo =
      annotation?.type === "TSUnionType" &&
      annotation.types.some((member) => member.type === "TSUndefinedKeyword");
    return type.optional && !saysSo ? union([declared, "undefined"]) : declared;
  }

  present(field: Field): string {
    const { type, annotation } = field;
    const declared = this.#declared(field);
    const isBare =
      annotation?.type === "TSTypeReference" &&
      type.kind === "named" &&
      type.name === annotation.typeName &&
      !declared.includes('["');
    return (type.optional || type.nullable) && !isBare
      ? `${this.global("NonNullable")}<${declared}>`
      : declared;
  }

  part(field: Field, index: number): string {
    const { type, owner } = field;
    const part = "parts" in type ? type.parts[index] : undefined;
    const isPlain =
      part && owner.file.isTypeScript && (part.node || (isPrimitive(part) && !field.annotation));
    const spelled = isPlain ? this.speller.inferred(part, owner.site) : undefined;
    if (spelled && isText(spelled)) return spelled;
    const whole = this.present(field);
    if (type.kind === "record")
      return index === 0 ? `keyof ${grouped(whole)}` : `(${whole})[keyof ${grouped(whole)}]`;
    const name = this.freeName("Part");
    const pattern =
      type.kind === "map"
        ? `${this.global("ReadonlyMap")}<${index === 0 ? `infer ${name}, unknown` : `unknown, infer ${name}`}>`
        : `${this.global("Iterable")}<infer ${name}>`;
    return `(${whole} extends ${pattern} ? ${name} : never)`;
  }

  argumentOf(callback: UserCode): string {
    return this.#orReport(argumentOf(this.speller, callback), callback.node, "this function's argument");
  }

  resultOf(callback: UserCode): string {
    return this.#orReport(resultOf(this.speller, callback), callback.node, "this function's result");
  }

  valueOf(expression: UserCode): string {
    return this.#orReport(valueOf(this.speller, expression), expression.node, "this value");
  }

  step(method: UserCode): string {
    const node = method.node as t.ClassMethod;
    if (typeParametersOf(node).length > 0)
      return this.#orReport(
        genericStep(this.speller, method),
        node.key,
        "this step",
        "(...values: unknown[])",
      );
    const rest = this.support(
      `type $Rest<Step> = Step extends (builder: never, ...values: infer Values) => unknown ? Values : never;`,
    );
    return `(...values: ${rest}<(${this.classValue(method.owner)})[${quote(keyName(node.key)!)}]>)`;
  }

  classValue(model: ClassModel): string {
    return this.#ofClass(
      model,
      joined([this.speller.className(model)], ([name]) => `typeof ${name}`),
    );
  }

  typeName({ node, owner }: UserCode): string {
    const path = dottedName(node)!;
    return this.#orReport(this.speller.reference(path, owner.site), node, `the class ${path[0]}`);
  }

  of(model: ClassModel): TypePrinter {
    return new Printer(this.speller.binding([], model), this.home);
  }

  seenFromEnum(variant: ClassModel): TypePrinter {
    const ofEnum = typeParametersOf(this.#model.site.node);
    const passed = typeArgumentNames(variant.site.node);
    const bindings = typeParametersOf(variant.site.node).map((parameter) => {
      const counterpart = ofEnum[passed.indexOf(typeParameterName(parameter))];
      const bound =
        parameter.constraint &&
        this.#orReport(this.speller.written(parameter.constraint, variant.site), parameter, "this bound");
      const parts = [
        counterpart && typeParameterName(counterpart),
        bound && !counterpart?.constraint && `(${bound})`,
      ];
      return [parameter, parts.filter(Boolean).join(" & ") || "unknown"] as const;
    });
    return new Printer(this.speller.binding(bindings, variant), this.home);
  }

  foreignBase(): string | undefined {
    const root = ancestry(this.#model)[0]!;
    const name = root.base?.kind === "foreign" ? dottedName(unwrap(root.site.node.superClass!)) : undefined;
    if (!name) return undefined;
    const given = typeArgumentsOf(root.site.node).map((type) => this.speller.written(type, root.site));
    const isKnownClass =
      given.length > 0 || this.relatives.basesOf(root).at(-1)?.site.node.type === "ClassDeclaration";
    // What a library exports may be a constant, such as the result of a mixin, and then its name is no type.
    const instanceOf = (): string =>
      this.support(
        `type $Instance<Class extends { prototype: unknown }> = Class extends abstract new (...values: never) => infer Made ? Made : Class["prototype"];`,
      );
    const spelled = isKnownClass
      ? this.speller.reference(name, root.site.parent, given)
      : joined([this.speller.typeOf(name, root.site)], ([value]) => `${instanceOf()}<${value}>`);
    return this.#orReport(spelled, root.site.node.superClass!, `the base of ${root.name}`);
  }

  /** The class itself knows the type of any field that is not `#private`, whatever it mentions. */
  #declared(field: Field): string {
    const { accessibility, annotation, type, owner, key, node } = field;
    const { mayBePublished, emitsDeclarations } = this.home;
    const isIndexable = !field.isPrivate && field.origin !== "forwarded";
    const orReport = (spelled: Spelled): string => this.#orReport(spelled, node, `the field "${key}"`);
    if (!owner.file.isTypeScript)
      return isIndexable ? `${this.self}[${quote(key)}]` : orReport(documentedType(this.speller, field));
    if (field.partOf) return orReport(forwardedKeyType(this.speller, field));
    const spelled = annotation
      ? this.speller.written(annotation, owner.site)
      : isPrimitive(type) || !isIndexable || accessibility === "private"
        ? this.speller.inferred(type, owner.site)
        : undefined;
    if (spelled !== undefined && (isText(spelled) || !isIndexable)) return orReport(spelled);

    const indexed = `${this.self}[${quote(key)}]`;
    if (!mayBePublished || accessibility !== "private") return indexed;
    if (emitsDeclarations) orReport(annotation ? spelled! : ERASED);
    // The tsconfig may not be the one that builds the library, so consumers get `unknown` rather than `any`.
    return `(0 extends 1 & ${indexed} ? unknown : ${indexed})`;
  }

  #ofClass(model: ClassModel, spelled: Spelled): string {
    return this.#orReport(spelled, model.site.node.id ?? model.site.node, `the class ${model.name}`);
  }

  #orReport(spelled: Spelled, node: t.Node, subject: string, standIn = "unknown"): string {
    if (isText(spelled)) return spelled;
    // In JavaScript, that is what tsc makes of a type that is not written.
    if (!this.#model.file.isTypeScript) return standIn.replace("unknown", "any");
    this.home.problems.report(
      node,
      `The declarations cannot name the type of ${subject}: ${spelled.problem}. ${spelled.fix}`,
    );
    return standIn;
  }
}
