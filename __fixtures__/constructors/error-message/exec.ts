import assert from "node:assert/strict";
import { Builder, With } from "babel-plugin-derive/decorators";

@Builder @With
export class HttpError extends Error {
  constructor(message: string, readonly status: number) {
    super(message);
  }
}
const error = HttpError.builder().message("gone").status(410).build();
assert.deepEqual([error.message, error.withStatus(404).message, error.toBuilder().status(1).build().message], ["gone", "gone", "gone"]);
assert.equal(error.toBuilder().message("moved").build().message, "moved");
// @ts-expect-error: message is required
assert.throws(() => HttpError.builder().status(410).build(), /missing message/);

@With
export class Refusal extends Error {
  constructor(text: string, readonly code: number) {
    super(text);
  }
}
assert.equal(new Refusal("no", 1).withCode(2).message, "no");
