import { list, quote, type Code } from "../../expansion/code.js";
import { renamed } from "../../naming/cases.js";
import { convention, flag } from "../../options/readers.js";
import { defineDerive } from "../derive.js";
import { readField } from "../field-values/read-field.js";
import { labelled, printableFields, publishListing, RENAME_OPTIONS } from "./rows.js";

export const Variables = defineDerive({
  name: "Variables",
  onClass: { ...RENAME_OPTIONS, renameAll: convention, tuple: flag },
  onField: RENAME_OPTIONS,
  expand(target) {
    const { model, options } = target;
    const prefix = renamed(model.name, { rename: options.rename, case: options.case });
    const listed = labelled(target, printableFields(target), "snake_case").map((entry) => ({
      ...entry,
      text: entry.field.isPrivate
        ? `(self) => $$variableText(${readField(target, entry.field, "self")})`
        : undefined,
    }));
    publishListing(target, "variables", listed);
    const pairs = listed.map(({ field, name }, index): Code =>
      list([
        quote(`${prefix}.${options.tuple ? index : name}`),
        `$$variableText(${readField(target, field)})`,
      ]),
    );
    const all = target.inherits
      ? `$$variablePairs(this, ${quote(prefix)}, ${target.published("variables")}, ${!!options.tuple})`
      : list(pairs.length > 0 ? pairs : [list([quote(prefix), quote(prefix)])]);
    target.add({
      name: "variables",
      doc: "Each field as a pair of its qualified name and its text.",
      body: `return ${all}[Symbol.iterator]();`,
      type: (types) => `(): ${types.global("IterableIterator")}<[string, string]>`,
    });
  },
});
