import assert from "node:assert/strict";
import { Builder, Skip } from "babel-plugin-derive/decorators";

const conversions: string[] = [];

@Builder
export class Link {
  @Builder({ into: (text: string) => (conversions.push("into"), new URL(text)) }) url!: URL;
  @Builder({ build: (text: string) => (conversions.push("build"), text.split(",")) }) tags!: string[];
  @Builder({ into: (count: number) => `${count}`, build: (text: string) => text.length }) digits = -1;
  @Builder({ into: (seconds: number) => new Date(seconds * 1000) }) expires?: Date;
  @Builder({ compute: (self: Link) => self.tags.length }) tagCount!: number;
  @Builder({ skip: true }) visits = 0;
  @Skip cache?: object;
}

const builder = Link.builder().url("https://a.test/").tags("a,b").expires(undefined);
assert.deepEqual(conversions, ["into"]);
const link = builder.build();
assert.deepEqual([link.url.host, link.tags, link.digits, link.expires], ["a.test", ["a", "b"], -1, undefined]);
assert.equal(builder.digits(1234).build().digits, 4);

link.visits = 3;
link.cache = {};
conversions.length = 0;
const copy = link.toBuilder().build();
assert.deepEqual(conversions, []);
assert.deepEqual([copy.url, copy.tags, copy.digits, copy.visits], [link.url, ["a", "b"], -1, 3]);
assert.equal(copy.cache, link.cache);
assert.notEqual(copy.tags, link.tags);
assert.equal(link.toBuilder().tags("x,y,z").build().tagCount, 3);

export function wrongUses(): void {
  // @ts-expect-error: the setter takes what `into` takes
  builder.url(link.url);
  // @ts-expect-error: the setter takes what `build` takes
  builder.tags(["a"]);
  // @ts-expect-error: skipped
  builder.visits(1);
}
assert.equal("cache" in builder, false);
