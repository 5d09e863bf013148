import { Refusal } from "../refusal.js";
import { charsetOf, decodeLeniently, decodePart, decoderFor } from "./charset.js";
import { addTo, atKey, groupedEntries, type Entries } from "./entries.js";
import { checkCount } from "./limits.js";
import { parametersOf } from "./parameters.js";
import { malformed, splitParts, type RawPart } from "./parts.js";
import { decodePercent, decodePercentWith } from "./percent.js";

interface Part {
  name: string;
  /** Absent for text. */
  filename: string | undefined;
  type: string | undefined;
  transferEncoding: string | undefined;
  content: Uint8Array;
}

const DISPOSITION = /(?:^|\n)content-disposition:([^\r]*(?:\r\n[ \t][^\r]*)*)/i;
const TYPE = /(?:^|\n)content-type:([^\r]*)/i;
const TRANSFER_ENCODING = /(?:^|\n)content-transfer-encoding:([^\r]*)/i;

/** Browsers escape these three in a name, and nothing else. */
function unescapeName(name: string): string {
  return name.includes("%")
    ? name.split("%22").join('"').split("%0D").join("\r").split("%0A").join("\n")
    : name;
}

/** `utf-8''Jos%C3%A9.txt` (RFC 8187). */
function decodeExtended(value: string): string {
  const [, charset, text = value] = /^([\w-]+)'[\w-]*'(.*)$/.exec(value) ?? [];
  const name = decodePercent(text) ?? decodePercentWith(decoderFor(charset ?? "utf-8", "a file name"), text);
  if (name === undefined) throw malformed("a file name has bad percent-encoding");
  return name;
}

/** .NET writes a name that is not ASCII as `=?utf-8?B?…?=`. */
function decodeName(name: string): string {
  const base64 = /^=\?utf-8\?B\?([\w+/=]*)\?=$/i.exec(name)?.[1];
  return base64 === undefined ? unescapeName(name) : decodeLeniently(fromBase64(base64));
}

function fromBase64(text: string): Uint8Array {
  const binary = atob(text);
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** A name in another charset is no reason to refuse a file, so unless the form declares that one, it is read as UTF-8. */
function readPart({ head, content }: RawPart, charset: string | undefined): Part {
  const isLegacy = charset !== undefined && !/^utf/i.test(charset);
  const headers = isLegacy ? decodePart(head, charset, "the form") : decodeLeniently(head);
  const disposition = parametersOf(DISPOSITION.exec(headers)?.[1]?.split("\r\n").join("") ?? "");
  const [name, filename, extended] = ["name", "filename", "filename*"].map((key) => disposition.get(key));
  if (name === undefined) throw malformed("a part has no name");
  return {
    name: decodeName(name),
    filename: extended ? decodeExtended(extended) : filename && decodeName(filename),
    type: TYPE.exec(headers)?.[1]?.trim(),
    transferEncoding: TRANSFER_ENCODING.exec(headers)?.[1]?.trim().toLowerCase(),
    content,
  };
}

function valueOf(part: Part, formCharset: string | undefined, subject: string): unknown {
  const { filename, type = "text/plain", transferEncoding } = part;
  if (transferEncoding === "quoted-printable") {
    throw new Refusal(400, `${subject} is quoted-printable; send it without a transfer encoding`);
  }
  const content = transferEncoding === "base64" ? fromBase64(decodeLeniently(part.content)) : part.content;
  if (filename !== undefined) return new File([content], filename, { type });
  return decodePart(content, charsetOf(type) ?? formCharset, subject);
}

/** The platform's decoders throw errors of their own for bad base64 and bad text. */
function orRefuse<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    throw error instanceof Refusal ? error : malformed("a part is not encoded as its headers say");
  }
}

export function multipartEntries(body: Uint8Array, contentType: string, bodyLimit: number): Entries {
  const boundary = parametersOf(contentType).get("boundary");
  if (!boundary) throw malformed("its content type names no boundary");
  const declared = charsetOf(contentType);
  const groups = new Map<string, Part[]>();
  let files = 0;
  for (const raw of splitParts(body, boundary, bodyLimit)) {
    const part = orRefuse(() => readPart(raw, declared));
    // A browser sends a file input that was left empty as a nameless file of no bytes.
    if (part.filename === "" && part.content.length === 0) continue;
    if (part.filename !== undefined) checkCount(++files, "files", bodyLimit);
    addTo(groups, part.name, part);
  }
  const hint = groups.get("_charset_")?.[0]?.content;
  const charset = declared ?? (hint && decodeLeniently(hint.subarray(0, 40)));
  return groupedEntries(groups, (part, key) =>
    orRefuse(() => valueOf(part, charset, `the form${atKey(key)}`)),
  );
}
