import { Refusal } from "../refusal.js";
import { charsetOf, decodeText } from "./charset.js";
import { valueEntries, type Entries } from "./entries.js";
import { multipartEntries } from "./multipart.js";
import { formEntries } from "./url-encoded.js";

export type BodyKind = "json" | "form" | "multipart" | "text" | "bytes";

interface Format {
  /** Absent where any content type will do. */
  mediaType?: { name: string; pattern: RegExp };
  parse(body: Uint8Array | string, contentType: string, bodyLimit: number): Entries;
}

export const JSON_TYPE = /^application\/([^;\s]+\+)?json\s*(;|$)/i;

function textOf(body: Uint8Array | string, contentType: string): string {
  return typeof body === "string" ? body : decodeText(body, charsetOf(contentType), "the body");
}

function bytesOf(body: Uint8Array | string): Uint8Array {
  return typeof body === "string" ? new TextEncoder().encode(body) : body;
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    throw new Refusal(400, "the body is not valid JSON");
  }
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
    parse: (body, contentType, bodyLimit) =>
      formEntries(textOf(body, contentType), charsetOf(contentType), bodyLimit),
  },
  multipart: {
    mediaType: { name: "multipart/form-data", pattern: /^multipart\/form-data\s*(;|$)/i },
    parse: (body, contentType, bodyLimit) => multipartEntries(bytesOf(body), contentType, bodyLimit),
  },
  text: { parse: (body, contentType) => valueEntries(textOf(body, contentType)) },
  bytes: { parse: (body) => valueEntries(bytesOf(body)) },
};
