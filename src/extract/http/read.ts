import { isRefusal, Refusal } from "../refusal.js";

// Kept on the request, so that every source made from it finds the bytes, whichever bundle it came from.
const BYTES = Symbol.for("babel-plugin-derive.v1.body");

/** A body as it came off the wire. */
export interface RawBody {
  bytes: Uint8Array;
}

export function readOnce(request: object, read: () => Promise<Uint8Array>): Promise<RawBody> {
  if (!wasRead(request))
    Object.defineProperty(request, BYTES, { value: read().then((bytes) => ({ bytes })) });
  return Reflect.get(request, BYTES);
}

export function wasRead(request: object): boolean {
  return BYTES in request;
}

export function checkSize(size: number, limit: number): void {
  if (size > limit) throw new Refusal(413, `the body is larger than the limit of ${limit} bytes`);
}

/** Collects a stream, and stops at the first chunk that passes the limit. */
export async function readBytes(chunks: AsyncIterable<Uint8Array>, limit: number): Promise<Uint8Array> {
  // One growing buffer: a list of one-byte chunks would take far more memory than the limit.
  let buffer = new Uint8Array();
  let size = 0;
  try {
    for await (const chunk of chunks) {
      const needed = size + chunk.length;
      checkSize(needed, limit);
      if (needed > buffer.length) {
        const larger = new Uint8Array(Math.min(needed * 2, limit));
        larger.set(buffer);
        buffer = larger;
      }
      buffer.set(chunk, size);
      size = needed;
    }
  } catch (error) {
    throw isRefusal(error) ? error : new Refusal(400, "the upload ended before the body was complete");
  }
  return buffer.slice(0, size);
}
