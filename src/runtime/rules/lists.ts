import { isObject, tagOf } from "../objects.js";

export type ItemList = unknown[] | Set<unknown>;

export function isItemList(value: unknown): value is ItemList {
  return Array.isArray(value) || value instanceof Set || (isObject(value) && tagOf(value) === "Set");
}

export function itemCount(items: ItemList): number {
  return Array.isArray(items) ? items.length : items.size;
}

export function itemList(items: ItemList): unknown[] {
  return Array.isArray(items) ? items : Array.from(items);
}
