import { parseCookie } from "cookie";
import type { Source, Spec } from "../source.js";
import { andThen, own } from "../values.js";
import { bodyEntries, type HttpRequest } from "./body.js";
import { urlEncodedEntries, type Entries } from "./entries.js";
import { FORMATS, type BodyKind } from "./formats.js";
import { pathParameter } from "./path.js";

export interface RequestOptions {
  /** The route's parameters, already decoded: by name, or an array by position. May be a promise. */
  params?: object;
  /** The largest body to accept, in bytes. Default 1 MiB. */
  bodyLimit?: number;
}

const DEFAULT_BODY_LIMIT = 1024 * 1024;
const KINDS = new Set(["query", "header", "cookie", ...Object.keys(FORMATS)]);

function splitUrl(url: string): { path: string; query: string } {
  // Not `new URL`, which throws on request targets that servers accept, such as `//`.
  const [, path = "", query = ""] = /^(?:\w+:\/\/[^/?#]*)?([^?#]*)\??([^#]*)/.exec(url) ?? [];
  return { path, query };
}

/** The source behind every server adapter, so that all give the same values and the same errors. */
export function httpSource(request: HttpRequest, options: RequestOptions): Source {
  const { params, bodyLimit = DEFAULT_BODY_LIMIT } = options;
  if (typeof bodyLimit !== "number" || !(bodyLimit >= 0)) {
    throw new TypeError("bodyLimit must be a number of bytes, such as 5 * 1024 * 1024.");
  }
  const url = splitUrl(request.url);
  const bodies: Partial<Record<BodyKind, Entries | Promise<Entries>>> = {};
  let query: Entries | undefined;
  let cookies: object | undefined;

  function get({ kind, key }: Spec): unknown {
    const name = key?.toString();
    switch (kind) {
      case "path":
        return andThen(params ?? {}, (settled) => pathParameter(settled, key ?? "", url.path));
      case "query":
        return (query ??= urlEncodedEntries(url.query, "the query"))(name);
      case "header":
        return request.header(String(name).toLowerCase());
      case "cookie":
        return own((cookies ??= parseCookie(request.header("cookie") ?? "")), String(name));
      case "json":
      case "form":
      case "multipart":
      case "text":
      case "bytes":
        return andThen((bodies[kind] ??= bodyEntries(request, kind, bodyLimit)), (entries) => entries(name));
      default:
        return undefined;
    }
  }

  return { supports: ({ kind }) => (kind === "path" ? params !== undefined : KINDS.has(kind)), get };
}
