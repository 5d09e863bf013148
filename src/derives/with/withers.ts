import { lines, localNamer, quote, type Code } from "../../expansion/code.js";
import { prefixed } from "../../naming/members.js";
import { accessorName } from "../accessors/names.js";
import { argumentType, convert } from "../field-values/into.js";
import type { WithField, WithTarget } from "./options.js";
import { COPY_WITH } from "./copy-method.js";

function changed({ field }: WithField, value: Code): Code {
  return `this.${COPY_WITH}(${quote(field.name)}, ${value})`;
}

function witherBody(target: WithTarget, selected: WithField, value: Code, defaultsToTrue: boolean): Code {
  const { into } = selected.options;
  const given = selected.field.type.optional
    ? changed(selected, convert(target, into, value, true))
    : into
      ? `${value} === undefined ? this.${COPY_WITH}("") : ${changed(selected, convert(target, into, value))}`
      : `this.${COPY_WITH}(${value} === undefined ? "" : ${quote(selected.field.name)}, ${value})`;
  return lines(defaultsToTrue && `if (arguments.length === 0) ${value} = true;`, `return ${given};`);
}

function addWithout(target: WithTarget, selected: WithField): void {
  const { field, options } = selected;
  const value = field.type.optional ? "undefined" : field.type.kind === "boolean" ? "false" : undefined;
  if (value) {
    target.add({
      name: prefixed("without", field.stem),
      field,
      doc: `Returns a copy whose \`${field.name}\` is \`${value}\`.`,
      body: `return ${changed(selected, value)};`,
      type: () => "(): this",
    });
  } else if (options.at.without !== target.options.at.without) {
    target.report(
      options.at.without,
      `\`without\` needs a field that is optional or a boolean, and "${field.name}" is neither. Make it optional.`,
    );
  }
}

export function addWithers(target: WithTarget, selected: WithField): void {
  const { field, options } = selected;
  const value = localNamer()(field.stem);
  const defaultsToTrue = field.type.kind === "boolean" && !field.type.values && !options.into;
  target.add({
    name: accessorName("with", field, options),
    field,
    doc: `Returns a copy with another \`${field.name}\`.`,
    parameters: [value],
    body: witherBody(target, selected, value, defaultsToTrue),
    type: (types) =>
      `(${value}${defaultsToTrue ? "?" : ""}: ${argumentType(types, field, options.into)}): this`,
  });
  if (options.without) addWithout(target, selected);
}
