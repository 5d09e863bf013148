import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";
import { Appending, Decorated, Plain } from "./bases.js";

for (const Base of [Plain, Decorated]) {
  @With @Builder
  class Post extends Base {
    views = 0;
    constructor(title) {
      super();
      this.title = `[${title}]`;
    }
  }

  const post = new Post("old");
  const changed = [post.withTitle("new"), post.with({ title: "new" }), post.toBuilder().title("new").build()];
  assert.deepEqual(changed, [new Post("new"), new Post("new"), new Post("new")]);
  assert.deepEqual([post.withViews(1).title, post.toBuilder().build().title, post.title], ["[old]", "[old]", "[old]"]);
}

// A new instance has no state to put back, so its setter runs once.
@Builder
class Report extends Appending {
  constructor(lines) {
    super();
    this.lines = lines;
  }
}
assert.deepEqual(Report.builder().lines(["a"]).build().lines, ["a"]);
