import assert from "node:assert/strict";
import { Builder, Fields, New, ToString, With } from "babel-plugin-derive/decorators";
import { EventEmitter } from "node:events";

@Builder
@Fields
@ToString
@With
export class Feed extends EventEmitter {
  url!: string;
}

const feed = Feed.builder().url("a").build().withUrl("b");
assert.deepEqual(Feed.FIELDS, ["url"]);
assert.equal(String(feed), 'Feed { url: "b" }');
assert.equal(feed.on("item", () => {}).listenerCount("item"), 1);

@Fields
@New
export class HttpError extends Error {
  status!: number;
  constructor(message: string) {
    super(message);
  }
}

const error = HttpError.new("Gone", 410);
assert.deepEqual([error.message, error.status, HttpError.FIELDS], ["Gone", 410, ["status"]]);
