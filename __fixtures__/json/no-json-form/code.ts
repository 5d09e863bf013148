import { Json } from "babel-plugin-derive/decorators";
import { z } from "zod";

class Plain {}
interface Service { start(): void }
type Growing<T> = { next: Growing<T[]> };

@Json
export class Everything<Item> {
  pattern!: RegExp;
  plain!: Plain;
  service!: Service;
  callback!: () => void;
  tags = new Set();
  limit = 2 * 1024;
  inferred!: z.infer<typeof Item>;
  growing!: Growing<string>;
}
