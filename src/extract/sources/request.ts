import { readBytes, readOnce } from "../http/read.js";
import { httpSource, type RequestOptions } from "../http/source.js";
import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";

export interface ByteStream {
  getReader(): { read(): Promise<{ done: boolean; value?: Uint8Array | undefined }>; releaseLock(): void };
}

/** The part of a Fetch API `Request` that is used. */
export interface FetchRequest {
  readonly url: string;
  readonly headers: { get(name: string): string | null };
  readonly body: ByteStream | null;
  readonly bodyUsed: boolean;
}

async function* chunksOf(stream: ByteStream): AsyncGenerator<Uint8Array> {
  const reader = stream.getReader();
  try {
    for (let step = await reader.read(); step.value; step = await reader.read()) yield step.value;
  } finally {
    // Cancelling would close the connection under some servers, before the 413 is sent.
    reader.releaseLock();
  }
}

async function readBody({ body, bodyUsed }: FetchRequest, limit: number): Promise<Uint8Array> {
  if (bodyUsed)
    throw new Refusal(500, "other code has already read the body; give that code request.clone()");
  return body ? readBytes(chunksOf(body), limit) : new Uint8Array();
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
