// A project with one class to a file: `Address`, `Entity`, and models that hold an address.
const header = `import { Builder, Value, With } from "babel-plugin-derive/decorators";`;

const address = `import { Value } from "babel-plugin-derive/decorators";
@Value
export class Address {
  constructor(readonly street: string, readonly zip: number) {}
}`;

const entity = (options = "") => `${header}
@Builder${options} @With @Value
export class Entity {
  id!: number;
  kind!: string;
}`;

const model = (name, hasBase) => `${header}
import type { Address } from "./address.js";
${hasBase ? 'import { Entity } from "./entity.js";' : ""}
@Builder @With @Value
export class ${name}${hasBase ? " extends Entity" : ""} {
  name!: string;
  age!: number;
  active!: boolean;
  tags!: string[];
  joined!: Date;
  address!: Address;
}`;

/** The same fields on a base with constructor parameters, a `#private` field, a default and a hook. */
const demandingEntity = `${header}
@Builder({ validate: (entity: Entity) => { if (entity.id < 0) throw new RangeError("id"); } }) @With @Value
export class Entity {
  @Builder({ default: 1 }) #revision!: number;
  constructor(readonly id: number, readonly kind: string) {}
}`;

const demandingModel = (name) =>
  model(name, true).replace(
    "  name!: string;",
    'constructor(id: number, readonly name: string) { super(id, "model"); }',
  );

const undecoratedEntity = `export class Entity { id = 0; kind = "model"; }`;

module.exports = { undecoratedEntity, address, demandingEntity, demandingModel, entity, model };
