// Which fields each derive has a use for, and what becomes of the others.
import type { Field } from "../../read/model.js";
import { builderCovers } from "../builder/fields.js";
import { slotsOf } from "../construction/slots.js";
import type { Target } from "../target.js";

export interface Reach {
  /** Whether it takes a field of a base in this file. */
  inherits: (target: Target, field: Field) => boolean;
  /** Its members are each for one field, and a subclass inherits them. */
  isPerField?: boolean;
  /** A subclass in another file goes by the options of its fields. */
  isPublished?: boolean;
  /** It makes instances, so an abstract class gets nothing from it. */
  constructs?: boolean;
  /** It reads the fields of an enum's constants. */
  readsConstants?: boolean;
  /** It passes over `readonly` fields. */
  writes?: boolean;
  /** It passes over `#private` fields, unless it is asked for them. */
  prints?: boolean;
  /** The options that hold for a field that `skip` or `only` leaves out. */
  despiteSkip?: string[];
  /** `despiteSkip` also holds for a field with `@Skip`, and for one that the derive does not inherit. */
  carriesState?: boolean;
}

const DEFAULTS = ["default", "zero", "compute"];

const ANY_BASE: Reach = { inherits: () => true };
const FACTORY: Reach = { ...ANY_BASE, constructs: true, despiteSkip: DEFAULTS };
const COMPONENT: Reach = { ...ANY_BASE, readsConstants: true };
const ACCESSOR: Reach = { inherits: () => false, isPerField: true, readsConstants: true };
const CHOSEN: Reach = { inherits: (target, field) => target.chooses(field) };
const LISTING: Reach = { ...CHOSEN, isPublished: true, readsConstants: true };

export const REACHES: Partial<Record<string, Reach>> = {
  New: FACTORY,
  AllArgsConstructor: FACTORY,
  NoArgsConstructor: FACTORY,
  Make: FACTORY,
  Newtype: FACTORY,
  FromComponents: FACTORY,
  Extract: { ...FACTORY, isPublished: true },
  Getter: ACCESSOR,
  Setter: { ...ACCESSOR, writes: true },
  With: { ...ACCESSOR, isPublished: true },
  Clone: { ...ANY_BASE, despiteSkip: ["shallow"], carriesState: true },
  EqualsAndHashCode: CHOSEN,
  Ord: { inherits: (target, field) => target.covers(field), isPublished: true },
  Fields: LISTING,
  ToString: { ...LISTING, prints: true },
  Variables: { ...LISTING, prints: true },
  Json: { inherits: (target, field) => target.covers(field), isPublished: true, despiteSkip: DEFAULTS },
  Builder: {
    inherits: (target, field) => builderCovers(target, slotsOf(target.model).byField.get(field)!),
    isPublished: true,
    despiteSkip: DEFAULTS,
    carriesState: true,
  },
  Assign: { ...COMPONENT, writes: true },
  ComponentsAssign: { ...COMPONENT, writes: true },
  ComponentFrom: COMPONENT,
};
