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

const IMPORT = 'import { Json } from "babel-plugin-derive/decorators";';
const PARTS = `
  @Json export class Address { constructor(readonly street: string, readonly city: string, readonly zip: string) {} }
  @Json export class Customer { constructor(readonly name: string, readonly email: string, readonly address: Address) {} }
  @Json export class Line {
    constructor(readonly sku: string, readonly quantity: number, readonly price: number, readonly note?: string) {}
  }`;
const OF_ENTITY = "readonly id: number, readonly placedAt: Date";
const OF_ORDER = `readonly status: "open" | "paid" | "shipped", readonly customer: Customer, readonly tags: string[],
  readonly lines: Line[]`;

function run(source, imported) {
  const exports = {};
  const { code } = transformer([derive, require("@babel/plugin-transform-modules-commonjs")])(
    IMPORT + source,
  );
  new Function("exports", "require", code)(exports, () => imported);
  return exports;
}

function derived() {
  return run(`${PARTS} @Json export class Order { constructor(${OF_ENTITY}, ${OF_ORDER}) {} }`);
}

/** The same order, with its parts and its base in another file. */
function inheriting() {
  return run(
    `import { Customer, Entity, Line } from "./parts";
     @Json export class Order extends Entity { constructor(id: number, placedAt: Date, ${OF_ORDER}) { super(id, placedAt); } }`,
    run(`${PARTS} @Json export class Entity { constructor(${OF_ENTITY}) {} }`),
  );
}

module.exports = { ORDER, derived, inheriting };
