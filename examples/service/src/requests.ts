import { Extract } from "babel-plugin-derive/decorators";
import { z } from "zod";

const Item = z.object({ sku: z.string().min(1), quantity: z.number().int().positive() });
export type Item = z.infer<typeof Item>;

@Extract
export class Credentials {
  @Extract({ header: "x-api-key" }) apiKey?: string;
}

@Extract
export class Paging {
  @Extract({ query: true, schema: z.number().int().min(1) }) page = 1;
  @Extract({ query: true, schema: z.number().int().min(1).max(100) }) size = 20;
}

@Extract
export class ListOrders {
  @Extract({ path: true }) userId!: number;
  @Extract({ query: true }) sort: "newest" | "oldest" = "newest";
  @Extract({ query: true }) since?: Date;
  @Extract({ nested: true }) paging!: Paging;
}

@Extract
export class CreateOrder {
  @Extract({ path: true }) userId!: number;
  @Extract({ json: "items", schema: z.array(Item).min(1) }) items!: Item[];
  @Extract({ json: "note" }) note?: string;
}
