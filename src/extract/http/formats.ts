import { Refusal } from "../refusal.js";
import { isRecord, own } from "../values.js";
import { groupEntries, urlEncodedEntries, type Entries } from "./entries.js";

export type BodyKind = "json" | "form" | "multipart" | "text" | "bytes";

interface Format {
  /** Absent where any content type will do. */
  mediaType?: { name: string; pattern: RegExp };
  parse(body: Uint8Array | string, contentType: string): Entries | Promise<Entries>;
}

export const JSON_TYPE = /^application\/([^;\s]+\+)?json\s*(;|$)/i;
const CHARSET = /;\s*charset="?([^";\s]+)/i;

function decoderFor(contentType: string): { decode(bytes: Uint8Array): string } {
  try {
    return new TextDecoder(CHARSET.exec(contentType)?.[1], { fatal: true });
  } catch {
    throw new Refusal(415, "the body's charset is not supported; send UTF-8");
  }
}

function textOf(body: Uint8Array | string, contentType: string): string {
  if (typeof body === "string") return body;
  const decoder = decoderFor(contentType);
  try {
    return decoder.decode(body);
  } catch {
    throw new Refusal(400, "the body is not valid text in its charset");
  }
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, "the body is not valid JSON");
  }
}

async function parseMultipart(body: Uint8Array | string, contentType: string): Promise<Entries> {
  try {
    const form = await new Response(body, { headers: { "content-type": contentType } }).formData();
    // A browser sends a file input that was left empty as a nameless file of no bytes.
    return groupEntries([...form].filter(([, part]) => typeof part === "string" || part.name || part.size));
  } catch {
    throw new Refusal(400, "the body is not valid multipart form data");
  }
}

export function valueEntries(value: unknown): Entries {
  return (key) => {
    if (key === undefined) return value;
    if (!isRecord(value)) throw new Refusal(400, "the body must be an object");
    return own(value, key);
  };
}

export const FORMATS: Record<BodyKind, Format> = {
  json: {
    mediaType: { name: "application/json", pattern: JSON_TYPE },
    parse: (body, contentType) => valueEntries(parseJson(textOf(body, contentType))),
  },
  form: {
    mediaType: {
      name: "application/x-www-form-urlencoded",
      pattern: /^application\/x-www-form-urlencoded\s*(;|$)/i,
    },
    parse: (body, contentType) => urlEncodedEntries(textOf(body, contentType), "the form"),
  },
  multipart: {
    mediaType: { name: "multipart/form-data", pattern: /^multipart\/form-data\s*(;|$)/i },
    parse: parseMultipart,
  },
  text: { parse: (body, contentType) => valueEntries(textOf(body, contentType)) },
  bytes: { parse: (body) => valueEntries(typeof body === "string" ? new TextEncoder().encode(body) : body) },
};
