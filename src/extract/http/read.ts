import { isRefusal, Refusal } from "../refusal.js";

// Kept on the request, so that every source made from it finds the bytes, whichever bundle it came from.
const BYTES = Symbol.for("babel-plugin-derive.v1.body");

export const NO_BYTES = new Uint8Array();

/** A body as it came off the wire. */
export interface RawBody {
  bytes: Uint8Array;
}

/** A stream's next chunk, and how to leave the stream after a failure. */
export interface ChunkReader {
  read(): Promise<{ value?: Uint8Array | undefined }>;
  releaseLock(): void;
}

export function readOnce(request: object, read: () => Promise<RawBody>): Promise<RawBody> {
  return ((request as { [BYTES]?: Promise<RawBody> })[BYTES] ??= read());
}

export function wasRead(request: object): boolean {
  return BYTES in request;
}

export function checkSize(size: number, limit: number): void {
  if (size > limit) throw new Refusal(413, `the body is larger than the limit of ${limit} bytes`);
}

function append(buffer: Uint8Array, size: number, chunk: Uint8Array, limit: number): Uint8Array {
  const needed = size + chunk.length;
  const roomy = needed > buffer.length ? new Uint8Array(Math.min(needed * 2, limit)) : buffer;
  if (roomy !== buffer) roomy.set(buffer);
  roomy.set(chunk, size);
  return roomy;
}

/** Collects a stream, and stops at the first chunk that passes the limit. */
export async function readBytes(reader: ChunkReader, limit: number): Promise<RawBody> {
  // One growing buffer: a list of one-byte chunks would take far more memory than the limit.
  let buffer: Uint8Array = NO_BYTES;
  let size = 0;
  try {
    for (let chunk = (await reader.read()).value; chunk; chunk = (await reader.read()).value) {
      checkSize(size + chunk.length, limit);
      // Most bodies are one chunk, which needs no copy.
      buffer = size === 0 ? chunk : append(buffer, size, chunk, limit);
      size += chunk.length;
    }
  } catch (error) {
    // Cancelling would close the connection under some servers, before the 413 is sent.
    // A stream that has ended stays locked, as after `request.json()`: releasing it costs more than reading it.
    reader.releaseLock();
    throw isRefusal(error) ? error : new Refusal(400, "the upload ended before the body was complete");
  }
  return { bytes: size === buffer.length ? buffer : buffer.slice(0, size) };
}
