import { inChunks, quote, type Code } from "../../expansion/code.js";
import { renamed } from "../../naming/cases.js";
import { convention, flag } from "../../options/readers.js";
import type { Field } from "../../read/model.js";
import { isPrimitive } from "../../read/types.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { constantName, hasConstants } from "../enum/variants.js";
import { addInternalStatic } from "../field-values/internal-static.js";
import { readField } from "../field-values/read-field.js";
import { isPrimitiveArray, mayLeadBack, trustedType } from "../field-values/trusted-type.js";
import { hideFromConsole } from "./inspect.js";
import { labelled, printableFields, RENAME_OPTIONS, restoredArgument, rowsOf, type Listed } from "./rows.js";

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

function textOf(target: ToStringTarget, field: Field): Code {
  const value = readField(target, field, "self");
  const type = trustedType(field);
  if (type.kind === "number" || type.kind === "boolean") return value;
  if (isPrimitive(type)) return `$$showPrimitive(${value})`;
  return `${isPrimitiveArray(type) ? "$$showItems" : "$$show"}(${value})`;
}

/** The labels and values of `self`, between commas. */
function fieldsText(target: ToStringTarget, listed: Listed[], redacted: Set<Field>): Code {
  const parts = listed.map(
    ({ field, name }) =>
      `${inTemplate(name)}: ${redacted.has(field) ? REDACTED : `\${${textOf(target, field)}}`}`,
  );
  const chunks = inChunks(parts).map((chunk) => `\`${chunk.join(", ")}\``);
  return chunks.length > 1 ? `[${chunks.join(", ")}].join(", ")` : (chunks[0] ?? '""');
}

/** Publishes the rows, and gives the code for the function that prints all fields, those of a base included. */
function publishText(target: ToStringTarget, listed: Listed[], text: Code): Code {
  const { out } = target;
  const rows = rowsOf(target, listed);
  if (target.inherits) {
    const restored = restoredArgument(target, listed);
    target.publishOnce(
      "toString",
      `$$inheritTextRows(${out.outerBase}, ${rows}, (self) => ${text}${restored})`,
    );
    return `${target.published("toString")}.print`;
  }
  const print = addInternalStatic(target, { name: "$print", parameters: ["self"], body: `return ${text};` });
  target.publish("toString", `$$textRows(${rows}, ${print})`);
  return print;
}

function expand(target: ToStringTarget): void {
  const { model } = target;
  const selected = printableFields(target);
  const redacted = new Set(selected.filter(({ options }) => options.redact).map(({ field }) => field));
  const listed = labelled(target, selected).map(({ field, name }): Listed => {
    if (redacted.has(field)) return { field, name, text: `() => ${quote(REDACTED)}` };
    return { field, name, text: field.isPrivate ? `(self) => ${textOf(target, field)}` : undefined };
  });
  // An enum's `rename` is its own name, and not its variants'.
  const name = renamed(model.name, {
    case: target.options.case,
    rename: target.requestOn(model)?.options.rename as string | undefined,
  });
  const constant = hasConstants(model) ? constantName(target) : undefined;
  const print = publishText(target, listed, fieldsText(target, listed, redacted));

  const mayRecur = listed.some(({ field }) => !redacted.has(field) && mayLeadBack(trustedType(field)));
  let text = constant ?? quote(name);
  if (mayRecur || target.inherits) text = `$$showInstance(this, ${text}, ${print})`;
  else if (listed.length > 0)
    text = `\`${constant ? `\${${constant}}` : inTemplate(name)} { \${${print}(this)} }\``;
  target.add({
    name: "toString",
    doc: "The class's name and its fields, as text.",
    body: `return ${text};`,
    type: () => "(): string",
  });
  if ([...redacted].some(({ isPrivate }) => !isPrivate)) hideFromConsole(target);
}

export const ToString = defineDerive({
  name: "ToString",
  ...OPTIONS,
  seesBranches: true,
  expand,
  expandEnum: (target) => target.withVariants().forEach(expand),
});
