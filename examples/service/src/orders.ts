import { Json, New } from "babel-plugin-derive/decorators";
import { Item, type CreateOrder, type ListOrders } from "./requests";

@New
@Json
export class Order {
  id!: number;
  userId!: number;
  items!: Item[];
  note?: string;
  placedAt = new Date();
}

export class Orders {
  readonly #all: Order[] = [];

  create({ userId, body: { items, note } }: CreateOrder): Order {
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
