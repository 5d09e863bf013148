// The static that writes a class's fields, for `toJSON` and for subclasses in other files.
import { lines, quote, type Code } from "../../../expansion/code.js";
import { hasForeignBase } from "../../../read/lineage.js";
import { addInternalStatic } from "../../field-values/internal-static.js";
import { readField } from "../../field-values/read-field.js";
import type { Coder } from "../coder.js";
import { tagOf, type JsonField } from "../fields.js";
import { within, type Shape, type ShapeOf } from "../shapes/shape.js";
import { writeProperties, type WrittenProperty } from "./containers.js";
import { guardedAgainstCycles } from "./source.js";
import { writeValue } from "./value.js";

function mayLeadBack(shape: Shape): boolean {
  return [shape, ...within(shape)].some(
    (part) => part.kind === "class" || (part.kind === "custom" && part.codec),
  );
}

export function addWriter(coder: Coder, fields: JsonField[]): Code {
  const { target } = coder;
  const { model } = target;
  const scope = coder.scope();
  const properties = fields.flatMap(({ field, property }): WrittenProperty[] => {
    if (!property) return [];
    const [value, name] = [scope.local(field.stem), quote(`${model.name}.${field.key}`)];
    const load = lines(
      mayLeadBack(property.shape) && `visit.field = ${name};`,
      `let ${value} = ${readField(target, field, "self")};`,
    );
    return [{ ...property, load, source: { scope, value, field: name, write: writeValue } }];
  });
  const tag = tagOf(target);
  if (tag) {
    const value = JSON.stringify((tag.shape as ShapeOf<"literal">).value);
    properties.unshift({ ...tag, load: "", source: { scope, value, field: value, write: () => "" } });
  }
  const isOpen = hasForeignBase(model);
  const writing = lines(writeProperties(properties, isOpen ? "inherited" : undefined), "return json;");
  const body = lines(
    isOpen && `const inherited = $$inheritedJson(${target.published("json")}, self);`,
    properties.some(({ shape }) => mayLeadBack(shape))
      ? guardedAgainstCycles("self", '"class"', '""', writing)
      : writing,
  );
  return addInternalStatic(target, { name: "$writeJson", parameters: ["self"], body });
}
