// The order, as each library reads it.
const { plainToInstance } = require("class-transformer");
const v = require("valibot");
const { z } = require("zod");

const STATUSES = ["open", "paid", "shipped"];

const forZod = z.object({
  id: z.number(),
  placedAt: z.iso.datetime().transform((text) => new Date(text)),
  status: z.enum(STATUSES),
  customer: z.object({
    name: z.string(),
    email: z.string(),
    address: z.object({ street: z.string(), city: z.string(), zip: z.string() }),
  }),
  tags: z.array(z.string()),
  lines: z.array(
    z.object({ sku: z.string(), quantity: z.number(), price: z.number(), note: z.string().optional() }),
  ),
});

const text = z.string().min(1);
const withRules = forZod.extend({
  id: z.int().min(1),
  customer: z.object({
    name: text.max(80),
    email: z.email(),
    address: z.object({ street: text, city: text, zip: z.string().regex(/^\d{4}$/) }),
  }),
  tags: z.array(text).max(5),
  lines: z
    .array(
      z.object({
        sku: text.max(32),
        quantity: z.int().min(1),
        price: z.number().positive(),
        note: z.string().max(200).optional(),
      }),
    )
    .min(1),
});

const forValibot = v.object({
  id: v.number(),
  placedAt: v.pipe(
    v.string(),
    v.isoTimestamp(),
    v.transform((text) => new Date(text)),
  ),
  status: v.picklist(STATUSES),
  customer: v.object({
    name: v.string(),
    email: v.string(),
    address: v.object({ street: v.string(), city: v.string(), zip: v.string() }),
  }),
  tags: v.array(v.string()),
  lines: v.array(
    v.object({ sku: v.string(), quantity: v.number(), price: v.number(), note: v.optional(v.string()) }),
  ),
});

class Address {}
class Customer {}
class Line {}
class Order {}

// What `@Type` would say, without the reflect-metadata that it needs.
const targetMaps = [
  { target: Order, properties: { placedAt: Date, customer: Customer, lines: Line } },
  { target: Customer, properties: { address: Address } },
];

module.exports = {
  zod: (data) => forZod.parse(data),
  zodWithRules: (data) => withRules.parse(data),
  valibot: (data) => v.parse(forValibot, data),
  classTransformer: (data) => plainToInstance(Order, data, { targetMaps }),
};
