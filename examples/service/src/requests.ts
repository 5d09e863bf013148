import { Check, Extract } from "babel-plugin-derive/decorators";
import { OrderBody } from "./order-body";

@Extract
export class Credentials {
  @Extract({ header: "x-api-key" }) apiKey?: string;
}

@Extract
export class Paging {
  @Extract({ query: true }) @Check({ integer: true, minimum: 1 }) page = 1;
  @Extract({ query: true }) @Check({ integer: true, minimum: 1, maximum: 100 }) size = 20;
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
