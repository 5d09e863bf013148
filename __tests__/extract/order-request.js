const { z } = require("zod");
const { arrayOf, at, extractable, optional, required } = require("./plans.js");

const Item = z.object({ sku: z.string(), quantity: z.number().int().positive() });

exports.OrderRequest = extractable(
  {
    userId: required("number", at("path", "userId")),
    shop: required("string", at("path", 1)),
    page: optional("number", at("query", "page"), { fallback: () => 1 }),
    tags: optional(arrayOf("string"), at("query", "tag")),
    since: optional("date", at("query", "since")),
    token: required("string", at("header", "Authorization")),
    retries: optional(arrayOf("number"), at("header", "x-retries")),
    session: optional("string", at("cookie", "session")),
    note: optional("string", [at("json", "note"), at("form", "note"), at("multipart", "note")]),
    items: optional("unknown", [at("json", "items"), at("form", "items"), at("multipart", "items")], {
      schema: z.array(Item),
    }),
  },
  "OrderRequest",
);
