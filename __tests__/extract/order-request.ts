import { Extract } from "babel-plugin-derive/decorators";
import { z } from "zod";

const Item = z.object({ sku: z.string(), quantity: z.number().int().positive() });

@Extract
export class OrderRequest {
  @Extract({ path: true }) userId!: number;
  @Extract({ path: 1 }) shop!: string;
  @Extract({ query: true }) page = 1;
  @Extract({ query: "tag" }) tags?: string[];
  @Extract({ query: true }) since?: Date;
  @Extract({ header: "Authorization" }) token!: string;
  @Extract({ header: "x-retries" }) retries?: number[];
  @Extract({ cookie: true }) session?: string;
  @Extract({ json: "note", form: "note", multipart: "note" }) note?: string;
  @Extract({ json: "items", form: "items", multipart: "items", schema: z.array(Item) })
  items?: z.infer<typeof Item>[];
}
