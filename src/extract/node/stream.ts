import type { Readable } from "node:stream";
import { NO_BYTES, readBytes, type RawBody } from "../http/read.js";
import { Refusal } from "../refusal.js";
import { isObject } from "../values.js";

export function isStream(value: unknown): value is Readable {
  return isObject(value) && typeof value.iterator === "function" && "readableEnded" in value;
}

export function alreadyRead(): Refusal {
  return new Refusal(
    500,
    "other code has already read the body; pass the request that holds the result " +
      "(Express's req, Fastify's request, Koa's ctx.request), or leave the body unread",
  );
}

export async function readStream(stream: Readable, limit: number): Promise<RawBody> {
  if (stream.readableDidRead) throw alreadyRead();
  if (stream.readableEnded) return { bytes: NO_BYTES };
  if (stream.readableEncoding) throw new Refusal(500, "other code has called setEncoding on the request");
  // Destroying the stream would close the connection before the 413 is sent.
  const chunks = stream.iterator({ destroyOnReturn: false });
  // Resuming discards whatever is left, so that the connection can serve another request.
  const releaseLock = (): void => void chunks.return?.().then(() => stream.resume());
  return readBytes({ read: () => chunks.next(), releaseLock }, limit);
}
