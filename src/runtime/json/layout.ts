// What a `@Json` class publishes for subclasses in other files. An entry is never removed or given another meaning.
import { isBuiltIn, undecoratedBases } from "../construction/bases.js";
import { inheritLayout } from "../construction/inherit.js";
import {
  describe,
  type Class,
  type Description,
  type FieldLayout,
  type LinkedLayout,
} from "../construction/layout.js";
import type { Properties } from "../objects.js";
import { published } from "../published.js";
import type { Run } from "./run.js";

export interface JsonField extends FieldLayout {
  /** Its key and aliases, unless it has just its name. Empty if it stays out of the JSON. */
  keys?: string[];
  hasOptions?: boolean;
  compute?(instance: object): unknown;
  /** The constructor may store something other than it is given. */
  unsure?: boolean;
}

/** `values` are what was read, by field name. */
interface Steps {
  /** Reads the fields that this file knows, but for those `omitted`. */
  read(data: unknown, run: Run, depth: number, values: Properties, omitted?: Set<string>): void;
  write(instance: object): Properties;
  make?(Class: Class, values: Properties, base?: JsonLayout): Properties;
  fill?(instance: Properties, values: Properties): void;
  tag?: string;
  /** Whether unknown keys are refused, if the class says. */
  isStrict?: boolean;
  /** It takes no fields from a base in another file. */
  isClosed?: boolean;
}

export interface JsonLayout extends LinkedLayout<JsonField>, Steps {
  base?: JsonLayout;
  /** The bases, first one first, each with its fields that a later class declares again. */
  bases?: { layout: JsonLayout; omitted: Set<string> | undefined }[];
  /** The keys that may be read, and those that the base writes and this class does not. */
  known: string[];
  dropped: string[];
  computed: JsonField[];
  unsure: JsonField[];
}

function keysOfField({ name, keys }: JsonField): string[] {
  return keys ?? [name];
}

/** Nothing tells which arguments an undecorated base needs, so the subclass must say. */
function hiddenConstructor(Base: Class): string | undefined {
  const first = undecoratedBases(Base, undefined).find(
    (Class) => Class.length > 0 || /\bconstructor\s*\((?!\.\.\.)/.test(String(Class)),
  );
  if (!first?.length || isBuiltIn(first) || first.name === "EventEmitter") return undefined;
  return `the constructor of its base class ${first.name} takes arguments that no field of the JSON gives. Add @Json to ${first.name}, or write a constructor that passes them.`;
}

/** A field that is declared again would silently lose its key, its schema or its `skip`. */
function lostOptions(own: JsonField[], inherited: JsonField[]): string | undefined {
  const field = own.find((each) => {
    const earlier = inherited.find(({ name }) => name === each.name);
    return (
      earlier && !each.hasOptions && (earlier.hasOptions || keysOfField(earlier)[0] !== keysOfField(each)[0])
    );
  });
  return (
    field &&
    `it declares "${field.name}" again, without the options of its base class. Repeat them with @Json({ … }) on the field.`
  );
}

export function linkJson(Base: Class, description: Description<JsonField> & Steps): JsonLayout {
  const own = describe(description) as JsonLayout;
  const refuse = (problem: string | undefined): void => {
    if (problem) throw new TypeError(`@Json cannot handle ${own.name}: ${problem}`);
  };
  const base = own.isClosed ? undefined : published<JsonLayout>(Base, "json");
  if (base) refuse(lostOptions(own.fields, base.fields));
  const layout = inheritLayout(base ? Base : (Object as unknown as Class), base, own, "@Json");
  if (!base && !own.parameters && !own.creator) refuse(hiddenConstructor(Base));

  const tag = own.tag ?? base?.tag;
  const known = layout.fields.flatMap(keysOfField).concat(tag ?? []);
  const twice = known.find((name, index) => known.indexOf(name) < index);
  refuse(twice && `its base class has the key "${twice}" too. Rename one of the two.`);
  const redeclared = base?.fields.filter(({ name }) => own.fields.some((each) => each.name === name)) ?? [];
  const withRedeclared = (omitted: Set<string> | undefined): Set<string> | undefined =>
    redeclared.length > 0
      ? new Set(Array.from(omitted ?? []).concat(redeclared.map(({ name }) => name)))
      : omitted;
  const bases = base ? (base.bases ?? []).concat({ layout: base, omitted: undefined }) : [];
  return Object.assign(layout, {
    base,
    bases: bases.map((each) => ({ layout: each.layout, omitted: withRedeclared(each.omitted) })),
    tag,
    isStrict: own.isStrict ?? base?.isStrict,
    known,
    dropped: redeclared.flatMap((field) => keysOfField(field).slice(0, 1)),
    computed: layout.fields.filter((field) => field.compute),
    unsure: layout.fields.filter((field) => field.unsure),
  });
}
