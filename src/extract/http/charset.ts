import { Refusal } from "../refusal.js";
import { parametersOf } from "./parameters.js";

export type Decoder = InstanceType<typeof TextDecoder>;

// Only the platform's own labels get in, so this stays small.
const decoders = new Map<string, Decoder>();
let lenientUtf8: Decoder | undefined;

export function charsetOf(contentType: string): string | undefined {
  return (contentType.includes(";") && parametersOf(contentType).get("charset")) || undefined;
}

export function decoderFor(charset: string, subject: string): Decoder {
  const label = decoders.has(charset) ? charset : charset.trim().toLowerCase();
  try {
    if (!decoders.has(label)) decoders.set(label, new TextDecoder(label, { fatal: true }));
  } catch {
    throw new Refusal(415, `${subject}'s charset is not supported; send UTF-8`);
  }
  return decoders.get(label)!;
}

function markedCharset(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) return "utf-8";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (bytes[0] !== 0xff || bytes[1] !== 0xfe) return undefined;
  return bytes[2] === 0 && bytes[3] === 0 ? "utf-32le" : "utf-16le";
}

/** Throws what the decoder throws. */
export function decodeWith(decoder: Decoder, bytes: Uint8Array): string {
  // Unless it streams, Node.js reads windows-1252 as ISO-8859-1, which has no "€".
  return decoder.encoding === "windows-1252"
    ? decoder.decode(bytes, { stream: true })
    : decoder.decode(bytes);
}

/** A byte-order mark goes before the declared charset, and that before UTF-8. */
export function decodeText(bytes: Uint8Array, charset: string | undefined, subject: string): string {
  const decoder = decoderFor(markedCharset(bytes) ?? charset ?? "utf-8", subject);
  try {
    return decodeWith(decoder, bytes);
  } catch {
    throw new Refusal(400, `${subject} is not valid text in its charset`);
  }
}

/** Puts U+FFFD for what is not UTF-8. */
export function decodeLeniently(bytes: Uint8Array): string {
  return (lenientUtf8 ??= new TextDecoder()).decode(bytes);
}

/** Clients label UTF-8 parts with their library's default, and other text is hardly ever valid UTF-8. */
export function decodePart(bytes: Uint8Array, charset: string | undefined, subject: string): string {
  const text = decodeLeniently(bytes);
  const looksLikeAscii = charset !== undefined && /utf-?16|ucs-?2|2022/i.test(charset);
  const decoded = looksLikeAscii || text.includes("\uFFFD") ? decodeText(bytes, charset, subject) : text;
  // UTF-8 needs no mark, and no client adds one to a field, so this is the value's first character.
  return markedCharset(bytes) === "utf-8" ? `\uFEFF${decoded}` : decoded;
}
