import { NO_BYTES, readBytes, readOnce, type RawBody } from "../http/read.js";
import { httpSource, type RequestOptions } from "../http/source.js";
import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";

export interface ByteStream {
  readonly locked?: boolean;
  getReader(): { read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>; releaseLock(): void };
}

/** The part of a Fetch API `Request` that is used. */
export interface FetchRequest {
  readonly url: string;
  readonly headers: { get(name: string): string | null };
  readonly body: ByteStream | null;
  readonly bodyUsed: boolean;
}

function readBody({ body, bodyUsed }: FetchRequest, limit: number): Promise<RawBody> {
  if (bodyUsed || body?.locked) {
    throw new Refusal(500, "other code has already read the body; give that code request.clone()");
  }
  return body ? readBytes(body.getReader(), limit) : Promise.resolve({ bytes: NO_BYTES });
}

/** Serves path, query, headers, cookies and body from a Fetch API request: Hono, Next.js, workers. */
export function fromRequest(request: FetchRequest, options: RequestOptions = {}): Source {
  return httpSource(
    {
      url: request.url,
      header: (name) => request.headers.get(name) ?? undefined,
      body: (limit) => readOnce(request, () => readBody(request, limit)),
    },
    options,
  );
}
