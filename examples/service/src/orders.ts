import { New } from "babel-plugin-derive/decorators";
import type { CreateOrder, Item, ListOrders } from "./requests";

@New
export class Order {
  id!: number;
  userId!: number;
  items!: Item[];
  note?: string;
  placedAt = new Date();
}

export class Orders {
  readonly #all: Order[] = [];

  create({ userId, items, note }: CreateOrder): Order {
    const order = Order.new(this.#all.length + 1, userId, items, note);
    this.#all.push(order);
    return order;
  }

  list({ userId, sort, since, paging: { page, size } }: ListOrders): Order[] {
    const found = this.#all.filter((order) => order.userId === userId && (!since || order.placedAt >= since));
    if (sort === "newest") found.reverse();
    return found.slice((page - 1) * size, page * size);
  }
}
