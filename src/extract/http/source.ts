import type { Source, Spec } from "../source.js";
import { andThen, isThenable } from "../values.js";
import { bodyEntries, type HttpRequest } from "./body.js";
import { readCookie } from "./cookies.js";
import type { Entries } from "./entries.js";
import { FORMATS, type BodyKind } from "./formats.js";
import { DEFAULT_BODY_LIMIT } from "./limits.js";
import { pathParameter } from "./path.js";
import { queryEntries } from "./url-encoded.js";
import { pathOf } from "./url.js";

export interface RequestOptions {
  /** The route's parameters, already decoded: by name, or an array by position. May be a promise. */
  params?: object;
  /** The largest body to accept, in bytes. Default 1 MiB. */
  bodyLimit?: number;
}

const KINDS = new Set(["query", "header", "cookie", ...Object.keys(FORMATS)]);

/** The source behind every server adapter, so that all give the same values and the same errors. */
export function httpSource(request: HttpRequest, options: RequestOptions): Source {
  const { params, bodyLimit = DEFAULT_BODY_LIMIT } = options;
  if (typeof bodyLimit !== "number" || !(bodyLimit >= 0)) {
    throw new TypeError("bodyLimit must be a number of bytes, such as 5 * 1024 * 1024.");
  }
  const bodies: Partial<Record<BodyKind, Entries | Promise<Entries>>> = {};
  let query: Entries | undefined;
  let path: string | undefined;

  function fromPath(settled: object, key: string | number): unknown {
    path ??= pathOf(request.route?.url ?? request.url);
    return pathParameter(settled, key, path, request.route);
  }

  function fromBody(kind: BodyKind, name: string | undefined): unknown {
    return andThen((bodies[kind] ??= bodyEntries(request, kind, bodyLimit)), (entries) => {
      // The fields that follow need not wait.
      bodies[kind] = entries;
      return entries(name);
    });
  }

  function get({ kind, key, all }: Spec): unknown {
    const name = typeof key === "number" ? String(key) : key;
    switch (kind) {
      case "path":
        if (!isThenable(params)) return fromPath(params ?? {}, key ?? "");
        return params.then((settled) => fromPath(settled as object, key ?? ""));
      case "query":
        return (query ??= queryEntries(request.url))(name);
      case "header":
        return request.header(String(name).toLowerCase());
      case "cookie":
        return readCookie(request.header("cookie") ?? "", String(name), all);
      default:
        return KINDS.has(kind) ? fromBody(kind as BodyKind, name) : undefined;
    }
  }

  return { supports: ({ kind }) => (kind === "path" ? params !== undefined : KINDS.has(kind)), get };
}
