import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { EventEmitter } from "node:events";
import { Audited, Counted } from "./bases.js";

@Builder
export class Channel extends EventEmitter {
  topic!: string;
}

const channel = Channel.builder().topic("news").build();
assert.ok(channel instanceof EventEmitter);
assert.equal(channel.toBuilder().build().topic, "news");
// @ts-expect-error: topic is missing
assert.throws(() => Channel.builder().build(), { missing: ["topic"] });

@Builder
export class HttpError extends Error {
  constructor(readonly status: number) {
    super(`HTTP ${status}`);
  }
}

assert.equal(HttpError.builder().status(404).build().message, "HTTP 404");
assert.equal(HttpError.builder().status(404).build().toBuilder().status(500).build().message, "HTTP 500");

// toBuilder() carries what the base keeps in properties, as it was at that moment.
const failure = HttpError.builder().status(404).build();
failure.cause = "timeout";
failure.message += " (retried)";
const again = failure.toBuilder().build();
assert.deepEqual([again.cause, again.message, again.stack], ["timeout", "HTTP 404 (retried)", failure.stack]);
assert.equal(failure.toBuilder().status(500).build().cause, "timeout");

@Builder({ pattern: "immutable" })
export class Post extends Audited {
  title = "";
}

const post = new Post();
post.createdBy = "ann";
post.history.push("created");
const draft = post.toBuilder();
post.history.push("later");
const [first, second] = [draft.title("a").build(), draft.title("b").build()];
first.history.push("edited");
assert.deepEqual([second.title, second.createdBy, second.history], ["b", "ann", ["created"]]);
assert.equal(second.author(), "ann");
second.createdBy = "bob";
assert.equal(second.author(), "bob");
assert.equal(Post.builder().build().createdBy, "nobody");

@Builder
export class Clicks extends Counted {
  label = "";
}

const clicks = Clicks.builder().label("a").build();
assert.equal(clicks.next(), 1);
// Compiled for old engines, a #private field no longer shows in the base's source.
if (String(Counted).includes(".#count"))
  assert.throws(() => clicks.toBuilder(), /its base class Counted has private state\. Add @Builder to Counted/);
