// Why an option of a field may lose to another option.
import type { FieldRule } from "./rule.js";

export const isOverridden: FieldRule = ({ name, key, options }) =>
  name !== "only" &&
  options.at[name] !== key &&
  `the one on line ${options.at[name]!.loc!.start.line} wins over it. Keep one.`;

export const isOutranked: FieldRule = ({ name, options, target, field }) => {
  const classOptions = target.options as typeof options;
  if (classOptions.tuple && (name === "rename" || name === "case"))
    return "`tuple` numbers the fields instead. Keep one.";
  if (options.rename && ["case", "template", "predicates"].includes(name))
    return "`rename` gives the exact name. Keep one.";
  if (name !== "predicates") return false;
  if (options.at.template !== classOptions.at.template)
    return "the field's `template` gives the name. Keep one.";
  return (
    field.type.kind !== "boolean" &&
    `"${field.name}" is not known to be a boolean. Remove it, or use \`rename\`.`
  );
};
