import { Buffer, isUtf8 } from "node:buffer";
import type { Upload } from "../http/parsed.js";
import { Refusal } from "../refusal.js";
import { hasTag, isObject, isRecord } from "../values.js";

/** multer reads a name as ISO-8859-1, though clients send UTF-8. */
function repairName(name: string): string {
  const bytes = Buffer.from(name, "latin1");
  return bytes.toString("latin1") === name && isUtf8(bytes) ? bytes.toString() : name;
}

function toFile({ buffer, originalname, mimetype }: Record<string, unknown>): unknown {
  if (!hasTag(buffer, "Uint8Array")) {
    throw new Refusal(
      500,
      "an upload parser has stored the file elsewhere; take it from req.file or req.files, " +
        "or use multer's memory storage",
    );
  }
  return new File([buffer as Uint8Array], repairName(String(originalname)), { type: String(mimetype) });
}

/** Where multer and its like leave files: one in `file`; a list, or lists by field, in `files`. */
export function uploadsOf({ file, files }: Readonly<Record<string, unknown>>): Upload[] {
  const groups: [string, unknown][] = [["", file], ...(isObject(files) ? Object.entries(files) : [])];
  return groups.flatMap(([key, group]) =>
    [group]
      .flat()
      .filter(isRecord)
      .map((stored) => ({ field: repairName(String(stored.fieldname ?? key)), read: () => toFile(stored) })),
  );
}
