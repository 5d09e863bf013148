import { Enum, Json } from "babel-plugin-derive/decorators";

@Json
export class Page<Item> {
  items!: Item[];
  total = 0;
}

@Json
export class Ranked<Item extends { rank: number }> {
  constructor(readonly first: Item) {}
}

export interface Tree<Leaf = Date> {
  leaf: Leaf;
  branches?: Tree<Leaf>[];
}
export const Tree = Json.of<Tree<unknown>>();

@Enum
@Json
export abstract class Result<Value> {
  abstract get(): Value | undefined;
}
export class Ok<Value> extends Result<Value> {
  value!: Value;
  get(): Value {
    return this.value;
  }
}
export class Failed extends Result<never> {
  get(): undefined {
    return undefined;
  }
}

/** It reads no type parameter, so its argument may be any type. */
@Json
export class Id<Of> {
  @Json({ skip: true }) of?: Of;
  constructor(readonly text: string) {}
}
