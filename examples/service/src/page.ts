import { Json } from "babel-plugin-derive/decorators";

export interface Page<Entry> {
  entries: Entry[];
  /** Of all pages. */
  total: number;
}
export const Page = Json.of<Page<unknown>>({ describe: true });
