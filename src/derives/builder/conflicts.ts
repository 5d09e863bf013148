import type { Field } from "../../read/model.js";
import type { BuilderFieldOptions, BuilderTarget } from "./options.js";

type Name = Exclude<keyof BuilderFieldOptions, "at">;

const ABOUT_THE_SETTER: Name[] = ["into", "rename", "arg", "private", "build", "each", "subform"];

const CONFLICTS: [first: Name, second: Name, reason: string][] = [
  [
    "build",
    "default",
    "a default could be meant for either side of the conversion. Give the field an initializer instead",
  ],
  [
    "build",
    "each",
    "the builder would not hold the collection that the items go into. Convert in `mutate` instead",
  ],
  ["build", "subform", "a nested builder gives the finished value, so nothing is left to convert. Keep one"],
  [
    "into",
    "each",
    "it could be meant for one item or for the whole collection. Convert in a custom step instead",
  ],
  ["into", "subform", "a nested builder gives the finished value, so nothing is left to convert. Keep one"],
  ["compute", "each", "a field with `each` starts empty, so it is never unset. Keep one"],
  ...ABOUT_THE_SETTER.map((name): [Name, Name, string] => [
    "skip",
    name,
    "a skipped field has no setter. Keep one",
  ]),
];

export function checkConflicts(target: BuilderTarget, field: Field, options: BuilderFieldOptions): void {
  for (const [first, second, reason] of CONFLICTS) {
    if (options[first] && options[second]) {
      target.report(
        options.at[second],
        `\`${first}\` and \`${second}\` do not combine on "${field.name}": ${reason}.`,
      );
    }
  }
  if (options.setter === false && !options.each) {
    target.report(
      options.at.setter,
      `With \`setter: false\`, nothing could set "${field.name}". Add \`each\`, or use \`skip\`.`,
    );
  }
  if (options.arg && field.owner === target.model && !target.options.standalone) {
    target.report(
      options.at.arg,
      `\`arg\` makes "${field.name}" a parameter of the standalone function. Add \`standalone: true\` to the class.`,
    );
  }
}
