// An `@Enum` with `@Json`, as other files see it.
import { own, type Properties } from "../objects.js";
import { published } from "../published.js";
import { linkType } from "./types/link.js";
import type { JsonEnum, JsonLayout } from "./layout.js";
import { keysOfField, type JsonType, type JsonUse } from "./types/type.js";
import { isRecord, ownProperties, setEntry } from "./values.js";

export function variantTypes({ variants = [] }: JsonEnum, use: JsonUse): JsonType[] {
  return variants.map(([Class, name, passed = []]) =>
    linkType(() => Class, name, {
      arguments: passed.map((index) => use.arguments?.[index] as () => JsonType),
    }),
  );
}

/** The data of an unknown variant, as that of the fallback. The keys that only it has are no fault. */
export function asFallback(data: unknown, { variants, fallback }: JsonEnum): unknown {
  const layout = published<JsonLayout>(fallback, "json");
  const name = layout && isRecord(data) ? own(data, layout.tag!) : undefined;
  if (
    typeof name !== "string" ||
    variants!.some(([Class]) => published<JsonLayout>(Class, "json")!.label === name)
  )
    return data;
  const known = layout!.fields.flatMap(keysOfField);
  const copy = ownProperties(data as Properties);
  for (const key of Object.keys(copy)) if (layout!.isStrict && !known.includes(key)) delete copy[key];
  setEntry(copy, layout!.tag!, layout!.label);
  return copy;
}
