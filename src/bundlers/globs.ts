// `import.meta.glob("./models/*.ts")` would take in the sidecars, and a second build would differ from the first.
import { callStartsIn } from "../project/index.js";
import { SCRIPT } from "./files.js";

/** A call up to the end of its patterns, which Vite wants written out. */
const CALL =
  /(\bimport\.meta\.glob\s*(?:<[^]*?>)?\(\s*)(?:\[((?:\s|,|"[^"]*"|'[^']*'|`[^`]*`|\/\/.*)*)\]|("[^"]*"|'[^']*'|`[^`]*`))/g;
const MAY_MATCH_SIDECAR = /(?:\*|ts|\)|\})["'`]/;
const COMPONENT = /\.(?:vue|svelte|astro)$/;

export function withoutSidecars(code: string, id: string): string {
  const filename = id.replace(/\?.*/, "");
  const isComponent = COMPONENT.test(id);
  if (!isComponent && !SCRIPT.test(filename)) return code;
  let calls: Set<number> | undefined;
  return code.replace(
    CALL,
    (whole, head: string, list: string | undefined, single: string | undefined, offset: number) => {
      const patterns = list ?? single!;
      if (!MAY_MATCH_SIDECAR.test(patterns) || patterns.includes(".derive.")) return whole;
      // The same text may stand in a string.
      if (!isComponent && !(calls ??= callStartsIn(filename, code)).has(offset)) return whole;
      const separator = /,\s*(?:\/\/.*\s*)*$/.test(patterns) ? "" : ",";
      return `${head}[${patterns}${separator} "!**/*.derive.d.*"]`;
    },
  );
}
