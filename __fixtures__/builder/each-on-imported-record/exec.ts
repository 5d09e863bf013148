import assert from "node:assert/strict";
import { Builder } from "babel-plugin-derive/decorators";
import type { Headers } from "./headers.js";

const USUAL: Headers = { accept: "*/*" };

@Builder
export class Request {
  @Builder({ each: "header" }) headers: Headers = USUAL;
}

const request = Request.builder().header("host", "a").build();
assert.deepEqual(request.headers, { accept: "*/*", host: "a" });
assert.deepEqual(request.toBuilder().header("host", "b").build().headers, { accept: "*/*", host: "b" });
assert.deepEqual(Request.builder().headers({}).header("host", "c").build().headers, { host: "c" });
assert.deepEqual([USUAL, request.headers["host"]], [{ accept: "*/*" }, "a"]);

// @ts-expect-error: a header is text
Request.builder().header("length", 1);
