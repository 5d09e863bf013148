// An option may be seen by several derives, subclasses and variants. It is ineffective if none has a use for it.
import type { Expansion } from "../../expansion/expansion.js";
import { requestOf, type Signature } from "../../options/requests.js";
import type { Options, Table } from "../../options/table.js";
import { writtenOptions, type WrittenOption } from "../../options/written.js";
import { allFields, declarationsOf, descendants } from "../../read/lineage.js";
import type { ClassModel } from "../../read/model.js";
import { SIGNATURES } from "../index.js";
import { Target } from "../target.js";
import { CLASS_RULES } from "./class-rules.js";
import { FIELD_RULES } from "./field-rules.js";
import { REACHES } from "./reach.js";
import type { FieldSighting, Rule, Sighting } from "./rule.js";

/** These only say which fields count, and every derive takes them. */
const SELECTING = ["only", "skip"];

/** An option that only spells out its default gets no warning. The default of any other flag is `false`. */
const DEFAULTS: Partial<Record<string, unknown>> = { checked: true, setter: true, pattern: "mutable" };

function takes({ onClass, onField, onBoth }: Signature, name: string): boolean {
  return SELECTING.includes(name) || [onClass, onField, onBoth].some((table) => table && name in table);
}

function sightingsOf(option: WrittenOption, model: ClassModel, expansion: Expansion): Sighting[] {
  const signature = SIGNATURES.get(option.use.name)!;
  const parts = signature.parts?.filter((part) => takes(part, option.name)) ?? [signature];
  return parts.flatMap((part) => {
    const reach = REACHES[part.name];
    const target = new Target(model, part, requestOf(model, part.name)!.use, expansion);
    return reach
      ? { ...option, derive: part.name, reach, target, options: target.options as Options<Table> }
      : [];
  });
}

function fieldSightingsOf(seen: Sighting): FieldSighting[] {
  const { target, fields = [], reach } = seen;
  const { model } = target;
  return [model, ...descendants(model)].flatMap((each) => {
    if (!target.isOn(each) && !(each === model && reach.isPerField)) return [];
    const there = each === model ? target : target.on(each);
    return allFields(each)
      .filter((field) => declarationsOf(field).some((declared) => fields.includes(declared)))
      .filter((field) => !reach.isPerField || each === model || field.owner === each)
      .map((field) => ({ ...seen, target: there, field, options: there.optionsOf(field) as Options<Table> }));
  });
}

/**
 * Nothing if the option has an effect anywhere. Otherwise the cause from the latest rule, which is the most specific.
 */
function causeIn<Seen>(sightings: Seen[], rules: Rule<Seen>[]): string | undefined {
  let nearest = -1;
  let cause: string | undefined;
  for (const seen of sightings) {
    const index = rules.findIndex((rule) => rule(seen));
    if (index === -1) return undefined;
    if (index >= nearest) [nearest, cause] = [index, rules[index]!(seen) as string];
  }
  return cause;
}

export function warnOfIneffectiveOptions(model: ClassModel, expansion: Expansion): void {
  for (const option of writtenOptions(model)) {
    const { name, value, key, fields } = option;
    if (value === (DEFAULTS[name] ?? false)) continue;
    const sightings = sightingsOf(option, model, expansion);
    const cause = fields
      ? causeIn(sightings.flatMap(fieldSightingsOf), FIELD_RULES)
      : causeIn(sightings, CLASS_RULES);
    if (!cause) continue;
    const subject = name === "only" ? `"${fields![0]!.name}" in \`only\`` : `\`${name}\``;
    model.file.problems.warn(key, `${subject} has no effect: ${cause}`);
  }
}
