import assert from "node:assert/strict";
import { Builder, Make, New, NoArgsConstructor } from "babel-plugin-derive/decorators";

@Builder
@Make
@New
@NoArgsConstructor
export class Post {
  tags: string[] = [];
  meta = { views: 0 };
  @Builder({ zero: true }) @New({ default: new Map() }) votes!: Map<string, number>;
  constructor(readonly authors: string[] = []) {}
}

const reused = Post.builder();
for (const create of [() => Post.new(), () => Post.make(), () => Post.withNoArgs(), () => reused.build()]) {
  const first = create();
  first.tags.push("a");
  first.meta.views++;
  first.votes.set("a", 1);
  first.authors.push("a");
  const { tags, meta, votes, authors } = create();
  assert.deepEqual([tags, meta, votes.size, authors], [[], { views: 0 }, 0, []]);
}
