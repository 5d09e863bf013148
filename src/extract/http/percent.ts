// A thrown error costs as much as a hundred good values, so bad encoding is found without one.
import { decodeWith, type Decoder } from "./charset.js";

const PERCENT = 0x25;

function hexDigit(code: number): number {
  if (code >= 0x30 && code <= 0x39) return code - 0x30;
  const lower = code | 0x20;
  return lower >= 0x61 && lower <= 0x66 ? lower - 0x57 : NaN;
}

/** The byte that `%XX` at this index stands for, or else NaN. */
function byteAt(text: string, index: number): number {
  if (text.charCodeAt(index) !== PERCENT) return NaN;
  return hexDigit(text.charCodeAt(index + 1)) * 16 + hexDigit(text.charCodeAt(index + 2));
}

/** How many escapes make the UTF-8 character at this index; 0 if they make none. See RFC 3629, section 4. */
function sequenceLength(text: string, index: number): number {
  const lead = byteAt(text, index);
  if (lead < 0x80) return 1;
  if (!(lead >= 0xc2 && lead <= 0xf4)) return 0;
  const length = lead < 0xe0 ? 2 : lead < 0xf0 ? 3 : 4;
  let lowest = lead === 0xe0 ? 0xa0 : lead === 0xf0 ? 0x90 : 0x80;
  let highest = lead === 0xed ? 0x9f : lead === 0xf4 ? 0x8f : 0xbf;
  for (let count = 1; count < length; count++) {
    const byte = byteAt(text, index + count * 3);
    if (!(byte >= lowest && byte <= highest)) return 0;
    lowest = 0x80;
    highest = 0xbf;
  }
  return length;
}

/** Whether `decodeURIComponent` would take it. */
export function isWellEncoded(text: string): boolean {
  for (let index = text.indexOf("%"); index !== -1;) {
    const length = sequenceLength(text, index);
    if (length === 0) return false;
    index = text.indexOf("%", index + length * 3);
  }
  return true;
}

export function decodePercent(text: string): string | undefined {
  if (!text.includes("%")) return text;
  return isWellEncoded(text) ? decodeURIComponent(text) : undefined;
}

function bytesOf(ascii: string): Uint8Array {
  const bytes = new Uint8Array(ascii.length);
  let size = 0;
  for (let index = 0; index < ascii.length; index++) {
    const byte = byteAt(ascii, index);
    bytes[size++] = Number.isNaN(byte) ? ascii.charCodeAt(index) : byte;
    if (!Number.isNaN(byte)) index += 2;
  }
  return size === bytes.length ? bytes : bytes.slice(0, size);
}

/** For escapes in a charset other than UTF-8. Throws if the bytes are not valid in it. */
export function decodePercentWith(decoder: Decoder, text: string): string | undefined {
  // Text that escapes some characters and not others of the same kind was put together by hand.
  return /%(?![\da-f]{2})|[^ -~]/i.test(text) ? undefined : decodeWith(decoder, bytesOf(text));
}
