import { Refusal } from "../refusal.js";
import { andThen } from "../values.js";
import type { Entries } from "./entries.js";
import { FORMATS, type BodyKind } from "./formats.js";
import { parsedEntries, type Upload } from "./parsed.js";
import type { Route } from "./path.js";
import { checkSize, type RawBody } from "./read.js";

/** What a framework's body parser left behind: the body's text or bytes, its parsed value, or both. */
export interface ConsumedBody {
  content?: Uint8Array | string;
  parsed?: unknown;
  /** The files of a multipart form, which parsers keep apart from its text. */
  uploads?: Upload[];
}

export interface HttpRequest {
  /** Absolute, or from the path on. */
  url: string;
  /** Present if the parameters are those of the framework's own router. */
  route?: Route | undefined;
  /** Takes the name in lower case. */
  header(name: string): string | undefined;
  body(limit: number): Promise<RawBody> | ConsumedBody;
}

const NO_BODY: Entries = () => undefined;

function checkContentType(kind: BodyKind, contentType: string): void {
  const { mediaType } = FORMATS[kind];
  if (mediaType && !mediaType.pattern.test(contentType)) {
    throw new Refusal(415, `the body must have the content type ${mediaType.name}`);
  }
}

function checkUncompressed(request: HttpRequest): void {
  const encoding = request.header("content-encoding") || "identity";
  if (encoding.toLowerCase() !== "identity") throw new Refusal(415, "the body must not be compressed");
}

function parseBody(kind: BodyKind, body: ConsumedBody, contentType: string, limit: number): Entries {
  const { content, parsed, uploads } = body;
  if (parsed === undefined && !content?.length) return NO_BODY;
  checkContentType(kind, contentType);
  const format = FORMATS[kind];
  if (parsed !== undefined && format.mediaType) return parsedEntries(kind, parsed, uploads);
  if (content !== undefined) return format.parse(content, contentType, limit);
  throw new Refusal(
    500,
    `a body parser has already consumed the ${kind} of the body; turn it off for this route`,
  );
}

/** The body in one format. It comes at once, not as a promise, if a framework has already read it. */
export function bodyEntries(request: HttpRequest, kind: BodyKind, limit: number): Entries | Promise<Entries> {
  const declaredSize = Number(request.header("content-length") ?? NaN);
  checkSize(declaredSize, limit);
  const contentType = request.header("content-type") ?? "";
  return andThen(request.body(limit), (body: RawBody | ConsumedBody) => {
    // Express parses an empty JSON body as `{}`.
    if (declaredSize === 0) return NO_BODY;
    if (!("bytes" in body)) return parseBody(kind, body, contentType, limit);
    // Another source, with a higher limit, may have been the one to read it.
    checkSize(body.bytes.length, limit);
    // A chunk may be a view of memory that holds other data too.
    if (kind === "bytes") return parseBody(kind, { content: new Uint8Array(body.bytes) }, contentType, limit);
    if (body.bytes.length > 0) checkUncompressed(request);
    return parseBody(kind, { content: body.bytes }, contentType, limit);
  });
}
