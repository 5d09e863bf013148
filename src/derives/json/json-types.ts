// The type of a shape's JSON, as text.
import { propertyKey } from "../../expansion/code.js";
import { braced, union, type TypePrinter } from "../../expansion/type-printer.js";
import type { UserCode } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import {
  allows,
  allowsNull,
  alternatives,
  defined,
  isOpaque,
  isText,
  mayBeOpaque,
  obstacleIn,
  recurses,
  soleMember,
  within,
} from "../../shapes/queries.js";
import type { Entries, Link, Property, Shape, ShapeOf } from "../../shapes/shape.js";
import { namespaceOf, typeNameOf, wireParameters, type Way } from "./class-types.js";
import { codecType } from "./codec-type.js";
import { isTextual } from "./forms.js";
import { useOfParameters } from "./generics.js";
import { derivedType, linkedType, mapType } from "./linked-types.js";
import type { JsonTarget } from "./options.js";
import { literalCode } from "./tests.js";
import { templateText } from "./wording.js";

export class JsonTypes {
  /** The aliases that recursive types need. */
  readonly aliases: string[] = [];
  readonly #names = new Map<Shape, string>();

  constructor(
    readonly target: JsonTarget,
    readonly types: TypePrinter,
    private readonly way: Way,
  ) {}

  property({ key, shape }: Property, field?: Field): string {
    return `${propertyKey(key)}${allows(shape, "undefined") ? "?" : ""}: ${this.#any(defined(shape), field)};`;
  }

  #any(shape: Shape, field?: Field): string {
    const members = alternatives(shape).filter((each) => each.kind !== "undefined" || !allowsNull(shape));
    return union(members.map((each) => (recurses(each) ? this.#named(each) : this.#one(each, field))));
  }

  #named(shape: Shape): string {
    if (!this.#names.has(shape)) {
      const name = `$${this.way === "in" ? "Input" : "Json"}${this.#names.size + 1}${wireParameters(this.target)}`;
      this.#names.set(shape, name);
      this.aliases.push(`type ${name} = ${this.#one(shape)};`);
    }
    return `${namespaceOf(this.types, this.target.model)}.${this.#names.get(shape)}`;
  }

  #item(shape: Shape): string {
    const type = this.#any(shape);
    return / [|&] /.test(type.replace(/\{[^]*\}/, "")) || alternatives(shape).length > 1 ? `(${type})` : type;
  }

  #index({ key, value }: Entries, properties: Property[]): string {
    const all = union(
      [value, ...properties.map(({ shape }) => shape)].map((each) => this.#any(defined(each))),
    );
    const hasOptional = properties.some(({ shape }) => allows(shape, "undefined"));
    return `[key: ${key.kind === "number" ? "number" : "string"}]: ${all}${hasOptional ? " | undefined" : ""};`;
  }

  #map(shape: ShapeOf<"Map">): string {
    const pairs = (): string => `[${this.#any(shape.key)}, ${this.#any(shape.value)}][]`;
    if (mayBeOpaque(shape.key))
      return mapType(
        this.types,
        soleMember(shape.key),
        pairs(),
        `{ [key: string]: ${this.#any(shape.value)} }`,
      );
    if (!isText(shape.key)) return pairs();
    const key = allows(shape.key, "string") ? "[key: string]" : `[Key in ${this.#any(shape.key)}]?`;
    return `{ ${key}: ${this.#any(shape.value)} }`;
  }

  /** `Page.Json<User.Json>` or `User.$Input`. Nothing where the return type of `toJSON` says as much. */
  ofKnownClass(code: UserCode, given: Shape[]): string | undefined {
    const { types, way } = this;
    const model = types.relatives.classMeantBy(code);
    if (!model || !this.target.isOn(model) || model.instanceMembers.has("toJSON")) return undefined;
    const target = this.target.on(model);
    const name = typeNameOf(target, types, way);
    const parts = wireParameters(target) && useOfParameters(target) === "reads" ? given : [];
    if (name === "Json" && parts.length === 0 && model.file !== code.owner.file) return undefined;
    const spelled = parts.map((each) => (obstacleIn(each) ? "unknown" : this.#any(each)));
    return `${types.typeName(code)}.${name}${spelled.length > 0 ? `<${spelled.join(", ")}>` : ""}`;
  }

  #link(link: Link): string {
    const { code, structure, companion, isQuery } = link;
    const ofClass = !isQuery && !structure && this.ofKnownClass(code, link.arguments);
    if (ofClass) return ofClass;
    // Spelled out, it needs no export, and is more exact than the companion's `JsonValue`.
    if (structure && !companion!.hasOptions && ![...within(structure)].some(isOpaque))
      return this.#any(structure);
    return linkedType(this.types, link);
  }

  #one(shape: Shape, field?: Field): string {
    const { types } = this;
    switch (shape.kind) {
      case "literal":
        return literalCode(shape.value);
      case "template": {
        const texts = shape.texts.map((text) => literalCode(text).slice(1, -1).replace(/[`$]/g, "\\$&"));
        return templateText({ ...shape, texts });
      }
      case "anything":
        return shape.isObject ? "object" : "{}";
      case "parameter":
        return wireParameters(this.target) ? `$${shape.name}` : "unknown";
      case "derived":
        return derivedType(
          types,
          shape,
          shape.operands.map((each) => this.#any(each)),
        );
      case "array":
      case "Set":
        return `${this.#item(shape.item)}[]`;
      case "tuple": {
        const items = shape.items.map(
          (item, index) => this.#item(item) + (index < shape.required ? "" : "?"),
        );
        return `[${[...items, ...(shape.rest ? [`...${this.#item(shape.rest)}[]`] : [])].join(", ")}]`;
      }
      case "Map":
        return this.#map(shape);
      case "object":
        return braced([
          ...shape.properties.map((each) => this.property(each)),
          ...(shape.rest ? [this.#index(shape.rest, shape.properties)] : []),
        ]);
      case "link":
        return this.#link(shape);
      case "custom":
        if (shape.codec) return codecType(types, shape.codec);
        return shape.inner ? this.#any(defined(shape.inner)) : field ? types.present(field) : "unknown";
      case "undefined":
        return "null";
      default:
        return isTextual(shape) ? "string" : shape.kind;
    }
  }
}
