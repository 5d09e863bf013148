import assert from "node:assert/strict";
import { Clone } from "babel-plugin-derive/decorators";

@Clone
export class Packet {
  constructor(readonly buffer: ArrayBuffer, readonly view: DataView, readonly bytes: Uint8Array) {}
  url = new URL("https://example.com/a?b=1");
  query = new URLSearchParams("a=1&a=2");
  pattern = /a/gy;
  text = Buffer.from("abc");
}

const buffer = new ArrayBuffer(4);
const packet = new Packet(buffer, new DataView(buffer, 1, 2), new Uint8Array(buffer, 1, 3));
packet.view.setUint8(0, 7);
packet.pattern.lastIndex = 2;
const copy = packet.clone();

assert.deepEqual([copy.url.href, String(copy.query), String(copy.text)], [packet.url.href, "a=1&a=2", "abc"]);
assert.deepEqual([String(copy.pattern), copy.pattern.lastIndex], ["/a/gy", 2]);
for (const name of ["buffer", "view", "bytes", "url", "query", "pattern", "text"] as const)
  assert.notEqual(copy[name], packet[name]);

// The views still show the clone's buffer, and not the original's.
copy.view.setUint8(1, 9);
assert.deepEqual([...new Uint8Array(copy.buffer)], [0, 7, 9, 0]);
assert.deepEqual([...copy.bytes], [7, 9, 0]);
assert.deepEqual([...packet.bytes], [7, 0, 0]);
