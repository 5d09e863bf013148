import { Json } from "babel-plugin-derive/decorators";
import type { Address } from "./address.js";
import { z } from "zod";

class Plain {}
interface Service { start(): void }
type Growing<T> = { next: Growing<T[]> };

@Json
export class Everything<Item> {
  address!: Address;
  item!: Item[];
  pattern!: RegExp;
  plain!: Plain;
  service!: Service;
  callback!: () => void;
  tags = new Set();
  limit = 2 * 1024;
  branded!: string & { brand: "id" };
  inferred!: z.infer<typeof Item>;
  growing!: Growing<string>;
}
