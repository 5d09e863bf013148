// The type of a shape's JSON, as text.
import { propertyKey } from "../../expansion/code.js";
import { braced, union, type TypePrinter } from "../../expansion/type-printer.js";
import type { ClassModel, Field } from "../../read/model.js";
import { codecType } from "./codec-type.js";
import type { JsonTarget } from "./options.js";
import { allows, allowsNull, alternatives, defined, isText, recurses } from "./shapes/shape.js";
import type { Entries, Property, Shape, ShapeOf } from "./shapes/shape.js";

function namespaceOf(types: TypePrinter, model: ClassModel): string {
  return types.classValue(model).replace(/^typeof /, "");
}

export function jsonTypeOf(types: TypePrinter, model: ClassModel): string {
  return `${namespaceOf(types, model)}.Json`;
}

export function writtenBy(types: TypePrinter, instance: string): string {
  const alias = types.support(
    "$JsonOf",
    (name) => `type ${name}<Value> = Value extends { toJSON(): infer Data } ? Data : unknown;`,
  );
  return `${alias}<${instance}>`;
}

export class JsonTypes {
  /** The aliases that recursive types need. */
  readonly aliases: string[] = [];
  readonly #names = new Map<Shape, string>();

  constructor(
    private readonly target: JsonTarget,
    private readonly types: TypePrinter,
  ) {}

  property({ key, shape }: Property, field?: Field): string {
    return `${propertyKey(key)}${allows(shape, "undefined") ? "?" : ""}: ${this.#any(defined(shape), field)};`;
  }

  #any(shape: Shape, field?: Field): string {
    const members = alternatives(shape).filter((each) => each.kind !== "undefined" || !allowsNull(shape));
    return union(members.map((each) => (recurses(each) ? this.#named(each) : this.#one(each, field))));
  }

  #named(shape: Shape): string {
    let name = this.#names.get(shape);
    if (!name) {
      this.#names.set(shape, (name = `$Json${this.#names.size + 1}`));
      this.aliases.push(`type ${name} = ${this.#one(shape)};`);
    }
    return `${namespaceOf(this.types, this.target.model)}.${name}`;
  }

  #item(shape: Shape): string {
    const type = this.#any(shape);
    return alternatives(shape).length > 1 ? `(${type})` : type;
  }

  #index({ key, value }: Entries, properties: Property[] = []): string {
    const all = union(
      [value, ...properties.map(({ shape }) => shape)].map((each) => this.#any(defined(each))),
    );
    const hasOptional = properties.some(({ shape }) => allows(shape, "undefined"));
    return `[key: ${key.kind === "number" ? "number" : "string"}]: ${all}${hasOptional ? " | undefined" : ""};`;
  }

  #map(shape: ShapeOf<"Map">): string {
    if (!isText(shape.key)) return `[${this.#any(shape.key)}, ${this.#any(shape.value)}][]`;
    const key = allows(shape.key, "string") ? "[key: string]" : `[Key in ${this.#any(shape.key)}]?`;
    return `{ ${key}: ${this.#any(shape.value)} }`;
  }

  #one(shape: Shape, field?: Field): string {
    const { target, types } = this;
    switch (shape.kind) {
      case "literal":
        return JSON.stringify(shape.value);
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
      case "class":
        if (shape.model && target.isOn(shape.model) && !shape.model.instanceMembers.has("toJSON"))
          return jsonTypeOf(types, shape.model);
        return writtenBy(types, `(${types.valueOf(shape.code)})["prototype"]`);
      case "custom":
        if (shape.codec) return codecType(types, shape.codec);
        return shape.inner ? this.#any(defined(shape.inner)) : types.present(field!);
      case "undefined":
        return "null";
      default:
        return /^(bigint|Date|URL|Uint8Array)$/.test(shape.kind) ? "string" : shape.kind;
    }
  }
}
