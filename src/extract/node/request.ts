import type { Readable } from "node:stream";
import type { ConsumedBody } from "../http/body.js";
import { JSON_TYPE } from "../http/formats.js";
import type { Route } from "../http/path.js";
import { readOnce, wasRead, type RawBody } from "../http/read.js";
import { httpSource, type RequestOptions } from "../http/source.js";
import { Refusal } from "../refusal.js";
import type { Source } from "../source.js";
import { fromRequest, type FetchRequest } from "../sources/request.js";
import { hasTag, isObject, own } from "../values.js";
import { alreadyRead, isStream, readStream } from "./stream.js";
import { uploadsOf } from "./uploads.js";

/** The part of an `IncomingMessage` that is used, with what Express, Fastify and Koa add to a request. */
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

/** Frameworks and their middleware add much that no type declares. */
type Incoming = NodeRequest & Readonly<Record<string, unknown>>;

function headerOf({ headers }: NodeRequest, name: string): string | undefined {
  const value = own(headers, name);
  return Array.isArray(value) ? value.join(", ") : value?.toString();
}

function isContent(value: unknown): value is Uint8Array | string {
  return typeof value === "string" || hasTag(value, "Uint8Array");
}

/** The parsers of Express 4, which alone has `param`, set `body` to `{}` even when they pass a request over. */
function isPlaceholder(request: Incoming): boolean {
  const { body, param, _body: wasParsed } = request;
  if (typeof param !== "function" || wasParsed || !isObject(body) || !Object.getPrototypeOf(body))
    return false;
  return (
    !isContent(body) && Object.keys(body).length === 0 && Number(headerOf(request, "content-length")) > 2
  );
}

function consumedBody(request: Incoming): ConsumedBody {
  const { body, rawBody } = request;
  if (isPlaceholder(request)) {
    if (isContent(rawBody)) return { content: rawBody };
    throw alreadyRead();
  }
  // Unlike Express, Fastify accepts a JSON body that is just a string, which must not be parsed twice.
  const isJsonString =
    typeof body === "string" &&
    isObject(request.raw) &&
    JSON_TYPE.test(headerOf(request, "content-type") ?? "");
  if (isContent(body) && !isJsonString) return { content: body };
  return { parsed: body, content: isContent(rawBody) ? rawBody : undefined, uploads: uploadsOf(request) };
}

function bodyOf(request: Incoming, limit: number): Promise<RawBody> | ConsumedBody {
  const stream: Readable | undefined = [request, request.raw, request.req].find(isStream);
  if (stream) {
    // `body` alone proves nothing: Express 4 sets it for a body that it has not read.
    const isUntouched = stream.readable && !stream.readableDidRead;
    const mustRead = request.body === undefined || isUntouched || wasRead(stream);
    return mustRead ? readOnce(stream, () => readStream(stream, limit)) : consumedBody(request);
  }
  const hasBody = Number(headerOf(request, "content-length")) > 0 || headerOf(request, "transfer-encoding");
  if (request.body !== undefined || !hasBody) return consumedBody(request);
  throw new Refusal(
    500,
    "the request has a body but no stream to read; pass the server's own request, not a copy",
  );
}

function routeOf({ originalUrl, url = "", route }: Incoming): Route {
  const pattern = own(route, "path");
  return {
    url: typeof originalUrl === "string" ? originalUrl : url,
    pattern: typeof pattern === "string" ? pattern : undefined,
  };
}

/** Serves path, query, headers, cookies and body from a node:http, Express, Fastify or Koa request. */
export function fromNode(given: NodeRequest, options: RequestOptions = {}): Source {
  if ("bodyUsed" in given) return fromRequest(given as unknown as FetchRequest, options);
  const outer = given as Incoming;
  // The `body` of Koa's `ctx` is that of the response.
  const isKoaContext = isObject(outer.request) && outer.request.ctx === outer;
  const request = isKoaContext ? (outer.request as Incoming) : outer;
  const params = options.params ?? (isObject(outer.params) ? outer.params : undefined);
  return httpSource(
    {
      url: request.url ?? "",
      route: params && (params === outer.params || "originalUrl" in request) ? routeOf(request) : undefined,
      header: (name) => headerOf(request, name),
      body: (limit) => bodyOf(request, limit),
    },
    { params, bodyLimit: options.bodyLimit },
  );
}

/** Serves path, query, headers, cookies and body from a Fastify request. */
export function fromFastify(request: FastifyRequest, options: RequestOptions = {}): Source {
  return fromNode(request, options);
}
