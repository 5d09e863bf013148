import type { Field } from "../read/model.js";
import type { Target } from "./target.js";

/** Where fields are told apart by a name, no two may have the same. */
export function checkDistinct(target: Target, named: { field: Field; name: string }[], fix: string): void {
  const seen = new Map<string, Field>();
  for (const { field, name } of named) {
    const earlier = seen.get(name);
    seen.set(name, field);
    if (!earlier) continue;
    const spell = ({ key, owner }: Field): string =>
      `"${key}"${earlier.owner === field.owner ? "" : ` of ${owner.name}`}`;
    target.report(
      field.node,
      `${target.label} would call both ${spell(earlier)} and ${spell(field)} "${name}". ${fix}`,
    );
  }
}

export function checkDistinctNames(target: Target, fields: Field[]): void {
  checkDistinct(
    target,
    fields.map((field) => ({ field, name: field.name })),
    "Rename one of the fields, or leave it out with `skip`.",
  );
}
