import { own } from "../values.js";
import { addTo, groupedEntries, valueEntries, type Entries } from "./entries.js";

/** A file that a framework's parser took out of a multipart form. */
export interface Upload {
  field: string;
  read(): unknown;
}

/** qs and multer store `filter[name]` as `{ filter: { name } }`, and `tags[]` as `{ tags }`. */
function expandedValue(form: unknown, key: string): unknown {
  const steps = key.split(/[[\]]/).filter((step) => step !== "");
  return key.endsWith("]") ? steps.reduce(own, form) : undefined;
}

/** The entries of a body that a framework has parsed. */
export function parsedEntries(kind: string, parsed: unknown, uploads: Upload[] = []): Entries {
  const values = valueEntries(parsed);
  if (kind === "json") return values;
  const groups = new Map<string, Upload[]>();
  for (const upload of uploads) addTo(groups, upload.field, upload);
  const files = groupedEntries(groups, (upload) => upload.read());
  return (key) => {
    if (key === undefined)
      return groups.size > 0 ? { ...(parsed as object), ...(files() as object) } : parsed;
    const [value, file] = [values(key), files(key)];
    if (value !== undefined && file !== undefined) return [value, file].flat();
    return value !== undefined ? value : (file ?? expandedValue(parsed, key));
  };
}
