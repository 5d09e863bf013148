import { readFileSync } from "node:fs";
import { basename, extname } from "node:path";
import { fileURLToPath } from "node:url";
import { ExtractError } from "../error.js";
import type { Source } from "../source.js";
import { fromConfig } from "../sources/config.js";
import { PARSERS } from "./config-formats.js";

function encodingOf([first, second]: Uint8Array): string {
  // Without a byte-order mark, UTF-16 shows in the zero half of its first, ASCII, character.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return "utf-8";
}

function decode(bytes: Uint8Array): string {
  try {
    const text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
    // TOML would keep the carriage returns inside a multi-line string.
    if (!text.includes("\0")) return text.replace(/\r\n?/g, "\n");
  } catch {
    // Reported below, like UTF-32, which decodes to text full of zeros.
  }
  throw new Error("it is neither UTF-8 nor UTF-16; save it as UTF-8");
}

function load(path: string): object {
  const parse = PARSERS.get(extname(path).toLowerCase());
  if (!parse && /^\.env\b|\.env$/i.test(basename(path))) {
    throw new Error("it holds environment variables; start Node.js with --env-file, and use fromEnv()");
  }
  if (!parse) throw new Error(`its name must end in ${[...PARSERS.keys()].join(" or ")}`);
  return parse(decode(readFileSync(path)));
}

/** Serves `config` from a JSON or TOML file, which is read now. Throws an `ExtractError` if that fails. */
export function fromConfigFile(path: string | { readonly href: string }): Source {
  const file = typeof path === "string" ? path : fileURLToPath(path.href);
  try {
    return fromConfig(load(file));
  } catch (cause) {
    const message = `cannot load ${file}: ${(cause as Error).message}`;
    throw new ExtractError([{ field: "", source: "config", message }], {
      status: 500,
      subject: "config",
      cause,
    });
  }
}
