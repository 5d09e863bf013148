import { readFileSync } from "node:fs";
import { cached } from "../../maps.js";

export interface Source {
  filename: string;
  /** Edits apply to these, since decoding loses whatever is not UTF-8. */
  bytes: Buffer;
  /** Without the byte-order mark. */
  text: string;
  isUtf16: boolean;
}

export function readSource(filename: string): Source {
  return sourceOf(filename, readFileSync(filename));
}

export function sourceOf(filename: string, bytes: Buffer): Source {
  const utf16 = utf16EncodingOf(bytes);
  const text = new TextDecoder(utf16 ?? "utf-8").decode(bytes);
  return { filename, bytes, text, isUtf16: utf16 !== undefined };
}

/** The sources as one pass sees them: each is read once. */
export class Sources {
  readonly #read = new Map<string, Source>();

  get filenames(): string[] {
    return [...this.#read.keys()];
  }

  read(filename: string): Source {
    return cached(this.#read, filename, () => readSource(filename));
  }

  /** Empty if the file cannot be read, which is for the callers of `read` to report. */
  textOf(filename: string): string {
    try {
      return this.read(filename).text;
    } catch {
      return "";
    }
  }
}

function utf16EncodingOf(bytes: Buffer): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  return undefined;
}
