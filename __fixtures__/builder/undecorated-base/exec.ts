import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import { EventEmitter } from "node:events";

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
