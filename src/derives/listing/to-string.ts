import { inChunks, lines, quote, type Code } from "../../expansion/code.js";
import { renamed } from "../../naming/cases.js";
import { convention, flag } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import { isPrimitive } from "../../read/types.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { inheritsListing, labelled, printableFields, publishListing, RENAME_OPTIONS } from "./rows.js";
import { mayLeadBack } from "../field-values/may-lead-back.js";
import { isPrimitiveArray, trustedType } from "../field-values/trusted-type.js";
import { constantName, hasConstants } from "../enum/variants.js";

const OPTIONS = {
  onClass: { ...RENAME_OPTIONS, renameAll: convention },
  onField: { ...RENAME_OPTIONS, redact: flag },
};

type ToStringTarget = TargetOf<typeof OPTIONS>;

const REDACTED = "***";

function inTemplate(text: string): string {
  return quote(text)
    .slice(1, -1)
    .replace(/\\.|`|\$(?=\{)/g, (part) => (part === '\\"' ? '"' : part.length === 1 ? `\\${part}` : part));
}

function textOf({ out }: ToStringTarget, field: Field, object: Code): Code {
  const value = out.access(field, object);
  const type = trustedType(field);
  if (type.kind === "number" || type.kind === "boolean") return value;
  if (isPrimitive(type)) return `$$showPrimitive(${value})`;
  return `${isPrimitiveArray(type) ? "$$showItems" : "$$show"}(${value})`;
}

function printed(opening: string, parts: string[]): Code {
  if (parts.length === 0) return `return \`${opening}\`;`;
  const chunks = inChunks(parts).map((chunk) => chunk.join(", "));
  if (chunks.length === 1) return `return \`${opening} { ${chunks[0]} }\`;`;
  return `return \`${opening} { \${[${chunks.map((chunk) => `\`${chunk}\``).join(", ")}].join(", ")} }\`;`;
}

function guardedAgainstCycles(body: Code): Code {
  return lines(
    'if ($$showing().includes(this)) return "[Circular]";',
    "$$showing().push(this);",
    `try { ${body} } finally { $$showing().pop(); }`,
  );
}

function expand(target: ToStringTarget): void {
  const { model } = target;
  const selected = printableFields(target);
  const redacted = new Set(selected.filter(({ options }) => options.redact).map(({ field }) => field));
  const listed = labelled(target, selected).map((entry) => {
    const text = redacted.has(entry.field)
      ? quote(REDACTED)
      : entry.field.isPrivate && textOf(target, entry.field, "self");
    return { ...entry, text: text ? `(self) => ${text}` : undefined };
  });
  // An enum's `rename` is its own name, and not its variants'.
  const name = renamed(model.name, {
    case: target.options.case,
    rename: target.requestOn(model)?.options.rename as string | undefined,
  });
  const nameCode = hasConstants(model) ? constantName(target) : undefined;
  const parts = listed.map(
    ({ field, name: label }) =>
      `${inTemplate(label)}: ${redacted.has(field) ? REDACTED : `\${${textOf(target, field, "this")}}`}`,
  );
  const isDeep = listed.some(({ field }) => !redacted.has(field) && mayLeadBack(field));

  const rows = publishListing(target, "toString", listed);
  const own = printed(nameCode ? `\${${nameCode}}` : inTemplate(name), parts);
  const inherited =
    inheritsListing(target) && `return $$showRows(this, ${nameCode ?? quote(name)}, ${rows});`;
  target.add({
    name: "toString",
    doc: "The class's name and its fields, as text.",
    body: inherited || isDeep ? guardedAgainstCycles(inherited || own) : own,
    type: () => "(): string",
  });
}

export const ToString = defineDerive({
  name: "ToString",
  ...OPTIONS,
  expand,
  expandEnum: (target) => target.withVariants().forEach(expand),
});
