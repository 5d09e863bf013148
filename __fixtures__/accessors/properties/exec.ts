import assert from "node:assert/strict";
import { Accessors } from "babel-plugin-derive/decorators";

@Accessors({ property: true, fields: { url: { into: (text: string) => new URL(text) } } })
export class Link {
  #title = "";
  #url = new URL("https://example.com");
  readonly #id: number = 1;
}

const link = new Link();
link.title = "Home";
link.url = "https://example.org/a";
const url: URL = link.url;
assert.deepEqual([link.title, url.pathname, link.id], ["Home", "/a", 1]);
// @ts-expect-error id is readonly
() => (link.id = 2);
