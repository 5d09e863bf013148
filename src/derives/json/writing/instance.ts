// The function that writes a class's fields, for `toJSON` and for subclasses in other files.
import { dot, quote, lines, type Code } from "../../../expansion/code.js";
import { hasForeignBase } from "../../../read/lineage.js";
import { holds, isOpaque } from "../../../shapes/queries.js";
import type { Property, Shape } from "../../../shapes/shape.js";
import { readField } from "../../field-values/read-field.js";
import type { JsonClass } from "../class.js";
import { isWritten } from "../properties.js";
import { writeProperties, type WrittenProperty } from "./containers.js";
import { guardedAgainstCycles } from "./source.js";
import { sourceOf } from "./value.js";

function mayLeadBack(shape: Shape): boolean {
  return holds(shape, (part) => isOpaque(part) || (part.kind === "custom" && part.codec));
}

export function addWriter({ target, coder, fields, getters, tag, layout }: JsonClass): Code {
  const { model } = target;
  const scope = coder.scope();
  const written = (property: Property, hint: string, label: string, value: Code): WrittenProperty => {
    const source = sourceOf(scope, scope.local(hint), quote(`${model.name}.${label}`), quote(property.key));
    const before = mayLeadBack(property.shape) ? `visit.field = ${source.field};` : undefined;
    return { ...property, source, before, load: value };
  };
  const properties = [
    ...fields.flatMap(({ field, property }) =>
      property && isWritten(property)
        ? written(property, field.stem, field.key, readField(target, field, "self"))
        : [],
    ),
    ...getters.map((getter) => written(getter, getter.name, getter.name, dot("self", getter.name))),
  ];
  if (tag) {
    const value = quote(tag.label);
    properties.unshift({ ...tag, source: sourceOf(scope, value, value, value) });
  }
  const isOpen = hasForeignBase(model);
  const writing = lines(writeProperties(properties, true, isOpen ? "inherited" : undefined), "return json;");
  const body = lines(
    isOpen && `const inherited = $$inheritedJson(${layout()}, self, omitted);`,
    properties.some(({ before }) => before)
      ? guardedAgainstCycles("self", '"class"', '""', writing)
      : writing,
  );
  return coder.home.add("writeJson", ["self", "omitted"], () => body);
}
