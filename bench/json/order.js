const { derive, transformer } = require("../babel.js");

const ORDER = {
  id: 1042,
  placedAt: "2024-03-29T09:30:00.000Z",
  status: "paid",
  customer: {
    name: "Ann Lee",
    email: "ann@example.com",
    address: { street: "1 Main St", city: "Oslo", zip: "0150" },
  },
  tags: ["gift", "express"],
  lines: Array.from({ length: 10 }, (_, index) => ({
    sku: `SKU-${index}`,
    quantity: index + 1,
    price: 9.5 + index,
    ...(index % 3 === 0 && { note: "Wrap it" }),
  })),
};

const IMPORT = 'import { Check, Json } from "babel-plugin-derive/decorators";';
const PARTS = `
  @Json export class Address { constructor(readonly street: string, readonly city: string, readonly zip: string) {} }
  @Json export class Customer { constructor(readonly name: string, readonly email: string, readonly address: Address) {} }
  @Json export class Line {
    constructor(readonly sku: string, readonly quantity: number, readonly price: number, readonly note?: string) {}
  }`;
const OF_ENTITY = "readonly id: number, readonly placedAt: Date";
const OF_ORDER = `readonly status: "open" | "paid" | "shipped", readonly customer: Customer, readonly tags: string[],
  readonly lines: Line[]`;

/** Compiles the files in turn. Each may import those before it, and the last one's exports are the result. */
function run(files) {
  const modules = {};
  for (const [name, source] of Object.entries(files)) {
    const { code } = transformer([derive, require("@babel/plugin-transform-modules-commonjs")])(
      IMPORT + source,
    );
    modules[`./${name}`] = {};
    new Function("exports", "require", code)(modules[`./${name}`], (path) => modules[path]);
  }
  return Object.values(modules).at(-1).Order;
}

function classes() {
  return run({ order: `${PARTS} @Json export class Order { constructor(${OF_ENTITY}, ${OF_ORDER}) {} }` });
}

/** The same order, with its parts and its base in another file. */
function inheriting() {
  return run({
    parts: `${PARTS} @Json export class Entity { constructor(${OF_ENTITY}) {} }`,
    order: `import { Customer, Entity, Line } from "./parts";
      @Json export class Order extends Entity { constructor(id: number, placedAt: Date, ${OF_ORDER}) { super(id, placedAt); } }`,
  });
}

function withRules() {
  return run({
    order: `
      @Json export class Address {
        @Check({ minLength: 1 }) street!: string; @Check({ minLength: 1 }) city!: string; @Check({ pattern: /^\\d{4}$/ }) zip!: string;
      }
      @Json export class Customer {
        @Check({ minLength: 1, maxLength: 80 }) name!: string; @Check({ format: "email" }) email!: string; address!: Address;
      }
      @Json export class Line {
        @Check({ minLength: 1, maxLength: 32 }) sku!: string; @Check({ integer: true, minimum: 1 }) quantity!: number;
        @Check({ exclusiveMinimum: 0 }) price!: number; @Check({ maxLength: 200 }) note?: string;
      }
      @Json export class Order {
        @Check({ integer: true, minimum: 1 }) id!: number; placedAt!: Date; status!: "open" | "paid" | "shipped";
        customer!: Customer; @Check({ maxItems: 5, items: { minLength: 1 } }) tags!: string[]; @Check({ minItems: 1 }) lines!: Line[];
      }`,
  });
}

/** The order as an enum and four interfaces. */
function typesOf(date) {
  return {
    Status: 'enum Status { Open = "open", Paid = "paid", Shipped = "shipped" }',
    Address: "interface Address { street: string; city: string; zip: string }",
    Customer: "interface Customer { name: string; email: string; address: Address }",
    Line: "interface Line { sku: string; quantity: number; price: number; note?: string }",
    Order: `interface Order { id: number; placedAt: ${date}; status: Status; customer: Customer; tags: string[]; lines: Line[] }`,
  };
}

function companion(date = "Date") {
  return run({ order: `${Object.values(typesOf(date)).join("\n")} export const Order = Json.of<Order>();` });
}

function overFiveFiles() {
  const types = Object.entries(typesOf("Date"));
  const fileOf = ([name, type]) => [
    ...types.flatMap(([other]) =>
      type.includes(`: ${other}`) ? `import type { ${other} } from "./${other}";` : [],
    ),
    `export ${type}`,
    type.startsWith("enum") ? "" : `export const ${name} = Json.of<${name}>();`,
  ];
  return run(Object.fromEntries(types.map((each) => [each[0], fileOf(each).join("\n")])));
}

module.exports = { ORDER, classes, companion, inheriting, overFiveFiles, typesOf, withRules };
