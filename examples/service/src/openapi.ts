import { OrderBody } from "./order-body";
import { Listing, Order } from "./orders";

const target = "openapi-3.0";

const json = (name: string) => ({ "application/json": { schema: { $ref: `#/components/schemas/${name}` } } });
const query = (name: string, schema: object) => ({ name, in: "query", schema });
const refusals = {
  400: { description: "Each fault of the request." },
  401: { description: "No valid key." },
};

export function openApiDocument(title: string): object {
  return {
    openapi: "3.0.3",
    info: { title, version: "1.0.0" },
    security: [{ apiKey: [] }],
    paths: {
      "/users/{userId}/orders": {
        parameters: [{ name: "userId", in: "path", required: true, schema: { type: "number" } }],
        get: {
          parameters: [
            query("sort", { type: "string", enum: ["newest", "oldest"] }),
            query("since", { type: "string", format: "date-time" }),
            query("page", { type: "integer" }),
            query("size", { type: "integer" }),
          ],
          responses: { 200: { description: "A page of orders.", content: json("Listing") }, ...refusals },
        },
        post: {
          requestBody: { required: true, content: json("OrderBody") },
          responses: { 201: { description: "The new order.", content: json("Order") }, ...refusals },
        },
      },
    },
    components: {
      securitySchemes: { apiKey: { type: "apiKey", in: "header", name: "x-api-key" } },
      schemas: {
        OrderBody: OrderBody["~standard"].jsonSchema.input({ target }),
        Order: Order["~standard"].jsonSchema.output({ target }),
        Listing: Listing["~standard"].jsonSchema.output({ target }),
      },
    },
  };
}
