import type { Readable } from "node:stream";
import type { ConsumedBody } from "../http/body.js";
import { JSON_TYPE } from "../http/formats.js";
import { readBytes, readOnce, wasRead, type RawBody } from "../http/read.js";
import { httpSource, type RequestOptions } from "../http/source.js";
import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";
import { hasTag, isObject, own } from "../values.js";

/** The part of an `IncomingMessage` that is used, with what Express and Fastify add to a request. */
export interface NodeRequest {
  readonly url?: string | undefined;
  readonly headers: object;
  readonly params?: unknown;
  readonly body?: unknown;
  readonly rawBody?: unknown;
}

export interface FastifyRequest extends NodeRequest {
  readonly raw: object;
}

function headerOf({ headers }: NodeRequest, name: string): string | undefined {
  const value = own(headers, name);
  return Array.isArray(value) ? value.join(", ") : value?.toString();
}

function isContent(value: unknown): value is Uint8Array | string {
  return typeof value === "string" || hasTag(value, "Uint8Array");
}

async function readStream(stream: Readable, limit: number): Promise<Uint8Array> {
  if (stream.readableDidRead) throw new Refusal(500, "other code has already read the body");
  if (stream.readableEnded || typeof stream.iterator !== "function") return new Uint8Array();
  if (stream.readableEncoding) throw new Refusal(500, "other code has called setEncoding on the request");
  try {
    // Destroying the stream would close the connection before the 413 is sent.
    return await readBytes(stream.iterator({ destroyOnReturn: false }), limit);
  } finally {
    // Discards whatever is left, so that the connection can serve another request.
    stream.resume();
  }
}

function nodeSource(
  request: NodeRequest,
  stream: Readable,
  isParsed: (body: unknown) => boolean,
  options: RequestOptions,
): Source {
  function body(limit: number): Promise<RawBody> | ConsumedBody {
    // `body` alone proves nothing: Express 4 sets it to `{}` for a body that it has not read.
    const isUntouched = stream.readable && !stream.readableDidRead;
    if (request.body === undefined || isUntouched || wasRead(stream)) {
      return readOnce(stream, () => readStream(stream, limit));
    }
    const parsed = isParsed(request.body) ? request.body : undefined;
    const content = parsed === undefined ? request.body : request.rawBody;
    return { parsed, content: isContent(content) ? content : undefined };
  }
  const params = options.params ?? (isObject(request.params) ? request.params : undefined);
  const header = (name: string): string | undefined => headerOf(request, name);
  return httpSource({ url: request.url ?? "", header, body }, { ...options, params });
}

/** Serves path, query, headers, cookies and body from a node:http or Express request. */
export function fromNode(request: NodeRequest, options: RequestOptions = {}): Source {
  return nodeSource(request, request as unknown as Readable, (body) => !isContent(body), options);
}

/** Serves path, query, headers, cookies and body from a Fastify request. */
export function fromFastify(request: FastifyRequest, options: RequestOptions = {}): Source {
  // Unlike Express, Fastify accepts a JSON body that is just a string, which must not be parsed twice.
  const isJson = JSON_TYPE.test(headerOf(request, "content-type") ?? "");
  const isParsed = (body: unknown): boolean => (typeof body === "string" ? isJson : !isContent(body));
  return nodeSource(request, request.raw as Readable, isParsed, options);
}
