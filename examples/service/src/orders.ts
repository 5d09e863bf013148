import { Builder, Json } from "babel-plugin-derive/decorators";
import type { Address } from "./address";
import type { Delivery } from "./delivery";
import type { Item } from "./order-body";
import type { Page } from "./page";
import type { CreateOrder, ListOrders } from "./requests";

@Builder
@Json
export class Order {
  id!: number;
  userId!: number;
  items!: Item[];
  delivery!: Delivery;
  address?: Address;
  note?: string;
  placedAt = new Date();
}

export type Listing = Page<Order> & { shop: string };
export const Listing = Json.of<Listing>();

export class Orders {
  readonly #all: Order[] = [];

  create({ userId, body }: CreateOrder): Order {
    const { items, delivery, address, note } = body;
    const order = Order.builder({ id: this.#all.length + 1, userId, items, delivery, address, note }).build();
    this.#all.push(order);
    return order;
  }

  list({ userId, sort, since, paging: { page, size } }: ListOrders): Page<Order> {
    const found = this.#all.filter((order) => order.userId === userId && (!since || order.placedAt >= since));
    if (sort === "newest") found.reverse();
    return { entries: found.slice((page - 1) * size, page * size), total: found.length };
  }
}
