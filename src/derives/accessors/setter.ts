import { lines, localNamer, when } from "../../expansion/code.js";
import { callback, flag, template, text } from "../../options/readers.js";
import { defineDerive, type TargetOf } from "../derive.js";
import { obeyCall } from "../rules/index.js";
import { accessorName } from "./names.js";
import { argumentType, convert } from "../field-values/into.js";

const OPTIONS = { onField: { rename: text }, onBoth: { template, into: callback, property: flag } };

function expand(target: TargetOf<typeof OPTIONS>): void {
  const request = target.requestOn(target.model);
  for (const { field, options } of target.ownFields()) {
    if (field.isReadonly) {
      // `@Accessors` on a readonly field still gives its getter.
      const asker =
        request?.decorated.get(field) ??
        (request?.fields.has(field) || request?.only?.has(field) ? request.use : undefined);
      if (asker?.name === "Setter")
        target.report(
          field.node,
          `"${field.name}" is readonly, so it cannot have a setter. Remove \`readonly\`, or use @With.`,
        );
      continue;
    }
    const { into, property } = options;
    const value = localNamer()(field.stem);
    const place = target.out.access(field);
    const converted = convert(target, into, value, field.type.optional);
    const obeying = obeyCall(target.model, field, value);
    const storing = obeying
      ? lines(into && `${value} = ${converted};`, obeying, `${place} = ${value};`)
      : `${place} = ${converted};`;
    const assignment = when(field.type.optional ? undefined : `${value} !== undefined`, storing);
    target.add({
      name: accessorName(property ? undefined : "set", field, options),
      kind: property ? "set" : "method",
      field,
      doc: `Sets \`${field.name}\`.`,
      parameters: [value],
      body: lines(assignment, !property && "return this;"),
      type: (types) =>
        property ? argumentType(types, field, into) : `(${value}: ${argumentType(types, field, into)}): this`,
    });
  }
}

export const Setter = defineDerive({
  name: "Setter",
  ...OPTIONS,
  worksOnFieldAlone: true,
  expand,
  expandEnum: (target) => target.withVariants().forEach(expand),
});
