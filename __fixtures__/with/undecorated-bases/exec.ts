import assert from "node:assert/strict";
import { EventEmitter } from "node:events";
import { With } from "babel-plugin-derive/decorators";

@With
export class HttpError extends Error {
  retry = false;
  constructor(readonly status: number, message: string) {
    super(message);
  }
}
const error = new HttpError(404, "gone");
const copy = error.withStatus(410).withRetry();
assert.ok(copy instanceof HttpError);
assert.deepEqual([copy.status, copy.retry, copy.message, copy.stack], [410, true, "gone", error.stack]);

@With
export class Channel extends EventEmitter {
  topic = "a";
}
const heard: string[] = [];
const channel = new Channel().on("ping", () => heard.push("old"));
const other = channel.withTopic("b").on("ping", () => heard.push("new"));
channel.emit("ping");
other.emit("ping");
assert.deepEqual(heard, ["old", "old", "new"]);

@With
export class Registry extends EventEmitter {
  #entries = ["a"];
  size = () => this.#entries.length;
}
assert.equal(new Registry().withEntries([]).size(), 0);

@With
export class Counter extends EventEmitter {
  label = "a";
  count = 0;
  constructor() {
    super();
    this.on("tick", () => this.count++);
    this.on("tock", () => this.count++);
  }
}
const counter = new Counter().on("tock", () => heard.push("tock"));
const counterCopy = counter.withLabel("b");
counterCopy.emit("tick");
counterCopy.emit("tock");
assert.deepEqual([counter.count, counterCopy.count, heard.pop()], [0, 2, "tock"]);
