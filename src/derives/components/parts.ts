import { list, propertyKey, quote, type Code } from "../../expansion/code.js";
import { braced, type TypePrinter } from "../../expansion/type-printer.js";
import type { Field } from "../../read/model.js";
import { checkDistinctNames } from "../distinct-names.js";
import type { Target } from "../target.js";

/** A statement that turns `parts` into the array `values`, or throws before anything is changed. */
export function readParts(target: Target, method: string, fields: Field[]): Code {
  checkDistinctNames(target, fields);
  const names = (chosen: Field[]): Code => list(chosen.map(({ name }) => quote(name)));
  const optional = names(fields.filter(({ type }) => type.optional));
  return `const values = $$readParts(${quote(`${target.model.name}.${method}()`)}, parts, ${names(fields)}, ${optional});`;
}

export function partsType(types: TypePrinter, fields: Field[]): string {
  const lastNeeded = fields.findLastIndex(({ type }) => !type.optional);
  const tuple = fields.map((field, index) =>
    index > lastNeeded ? `(${types.field(field)})?` : types.field(field),
  );
  const object = fields.map(
    (field) => `readonly ${propertyKey(field.name)}${field.type.optional ? "?" : ""}: ${types.field(field)};`,
  );
  return `readonly ${list(tuple)} | ${braced(object)}`;
}
