import { Check, Extract, Json } from "babel-plugin-derive/decorators";
import { z } from "zod";

@Json
export class Item {
  @Json({ schema: z.string().min(1) }) sku!: string;
  @Json({ schema: z.number().int().positive() }) quantity!: number;
}

@Json
export class OrderBody {
  items!: Item[];
  note?: string;

  @Check hasItems(): void {
    if (this.items.length === 0) throw new Error("An order needs an item.");
  }
}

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
  @Extract({ json: true, schema: OrderBody }) body!: OrderBody;
}
