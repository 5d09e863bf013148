import { quote, record, type Code } from "../../expansion/code.js";
import { reference } from "../../expansion/user-code.js";
import { applyCase, type Convention } from "../../naming/cases.js";
import type { UserCode } from "../../options/readers.js";
import { classNamedBy, localClass, referToClass } from "../field-values/class-reference.js";
import { PLACES, WHOLE_QUERY, type ExtractField, type ExtractTarget } from "./options.js";

export type PlaceKind = keyof typeof PLACES;

const OWN_NAME_CASE: Partial<Record<PlaceKind, Convention>> = {
  header: "kebab-case",
  env: "SCREAMING_SNAKE_CASE",
};
const BODIES: PlaceKind[] = ["json", "form", "multipart", "text", "bytes"];

/** In the order written. */
export function placeKinds({ options }: ExtractField): PlaceKind[] {
  const given = (Object.keys(PLACES) as PlaceKind[]).filter(
    (kind) => options[kind] !== undefined && options[kind] !== false,
  );
  return given.sort((a, b) => options.at[a]!.start! - options.at[b]!.start!);
}

function nestedClass(target: ExtractTarget, { field, options }: ExtractField): Code | undefined {
  const found =
    options.nested === true ? classNamedBy(field.type, field.owner) : (options.nested as UserCode);
  if ("obstacle" in found) {
    return target.report(
      options.at.nested,
      `\`nested\` needs the class of "${field.name}" at run time, and ${found.obstacle}. Import it as a value, or name it: \`nested: Class\`.`,
    );
  }
  const model = localClass(found);
  if (model === target.model) {
    target.report(
      options.at.nested,
      `${model.name} would be extracted inside itself without end. Read "${field.name}" with \`json\` instead.`,
    );
  } else if (model && !target.isOn(model)) {
    target.report(options.at.nested, `\`nested\` needs a class with @Extract. Add it to ${model.name}.`);
  }
  return referToClass(target, found);
}

function keyOf(kind: PlaceKind, { field, options }: ExtractField): Code | undefined {
  const value = options[kind];
  if (typeof value === "string" || typeof value === "number") return JSON.stringify(value);
  if (value === WHOLE_QUERY || BODIES.includes(kind)) return undefined;
  const convention = OWN_NAME_CASE[kind];
  return quote(convention ? applyCase(field.stem, convention) : field.name);
}

export function placeCode(target: ExtractTarget, position: ExtractField, kind: PlaceKind): Code {
  if (kind === "custom")
    return record({ kind: quote(kind), read: reference(position.options.custom!, target.out, "custom") });
  if (kind === "nested") return record({ kind: quote(kind), target: nestedClass(target, position) });
  return record({ kind: quote(kind), key: keyOf(kind, position) });
}

/** What the place gives, where that limits the field's type. */
export function yieldOf(
  position: ExtractField,
  kind: PlaceKind,
): "text" | "bytes" | "record" | "json" | undefined {
  if (kind === "text" || kind === "bytes" || kind === "json") return kind;
  const isKeyed = keyOf(kind, position) !== undefined;
  if (!isKeyed) return "record";
  return ["path", "query", "header", "cookie", "env", "form"].includes(kind) ? "text" : undefined;
}
