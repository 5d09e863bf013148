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
import { keysOfField, type ClassTraits, type JsonKey, type JsonUse, type Omitted } from "./types/type.js";

export interface JsonField extends FieldLayout, JsonKey {
  /** It is `private` or `protected`. */
  isPrivate?: boolean;
  hasOptions?: boolean;
  /** It has `readOnly` or `writeOnly`, be that `false`. */
  statesWay?: boolean;
  compute?(instance: object): unknown;
  /** The constructor may store something other than it is given. */
  unsure?: boolean;
}

/** `values` are what was read, by field name. */
interface Steps extends ClassTraits {
  /** Reads the fields that this file knows, but for those `omitted`. */
  read(data: unknown, run: Run, depth: number, values: Properties, omitted?: Omitted): void;
  write(instance: object, omitted?: Omitted): Properties;
  make?(Class: Class, values: Properties, base?: JsonLayout): Properties;
  fill?(instance: Properties, values: Properties): void;
  /** A variant's key, and its name there. */
  tag?: string;
  label?: string;
  /** The layout of a generic class with its arguments, and what a class passes to its base. */
  generic?(use: JsonUse): JsonLayout;
  baseArguments?: JsonUse["arguments"];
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

/** What an `@Enum` with `@Json` publishes. */
export interface JsonEnum {
  owner: object;
  name: string;
  /** Those that its variants inherit. */
  fields?: string[];
  /** Each with the type arguments that it takes of the enum's. Absent from constants, and beside a written `fromJSON`. */
  variants?: [Class: object, name: string, passed?: number[]][];
  fallback?: object;
}

/** Whether the second release compiled it. Only later ones say whether a class is read by hand. */
export function isReleased({ isByHand }: JsonLayout): boolean {
  return isByHand === undefined;
}

/** An enum reads and writes only the variants of its own file. */
function lostFields(Base: Class, own: JsonField[]): string | undefined {
  const { name, fields = [] } = published<JsonEnum>(Base, "jsonEnum") ?? {};
  const lost = fields.find((each) => !own.some((field) => field.name === each));
  return (
    lost &&
    `it would lose "${lost}", since ${name} is an @Enum, whose variants must be in its file. For subclasses in other files, take @Enum off ${name}, give each a field with a literal type, and read them as a union.`
  );
}

/** Nothing tells which arguments an undecorated base needs, so the subclass must say. */
function hiddenConstructor(Base: Class): string | undefined {
  const first = undecoratedBases(Base, undefined).find(
    (Class) => Class.length > 0 || /\bconstructor\s*\((?!\.\.\.)/.test(String(Class)),
  );
  if (!first?.length || isBuiltIn(first) || first.name === "EventEmitter") return undefined;
  return `the constructor of its base class ${first.name} takes arguments that no field of the JSON gives. Add @Json to ${first.name}, or write a constructor that passes them.`;
}

/** A field that is declared again would silently lose its key, its schema, its `skip` or its `writeOnly`. */
function lostOptions(own: JsonField[], inherited: JsonField[]): string | undefined {
  const field = own.find((each) => {
    const earlier = inherited.find(({ name }) => name === each.name);
    const [key] = keysOfField(each);
    if (earlier?.goes && earlier.goes !== each.goes && key !== undefined && !each.statesWay) return true;
    return earlier && !each.hasOptions && (earlier.hasOptions || keysOfField(earlier)[0] !== key);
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
  const bare = own.isClosed ? undefined : published<JsonLayout>(Base, "json");
  const base = (bare?.owner === Base && bare.generic?.({ arguments: own.baseArguments })) || bare;
  if (!own.isClosed) refuse(base ? lostOptions(own.fields, base.fields) : lostFields(Base, own.fields));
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
    label: own.label ?? base?.label,
    refusesNull: own.refusesNull ?? base?.refusesNull,
    isStrict: own.isStrict ?? base?.isStrict,
    known,
    dropped: redeclared.flatMap((field) => keysOfField(field).slice(0, 1)),
    computed: layout.fields.filter((field) => field.compute),
    unsure: layout.fields.filter((field) => field.unsure),
  });
}
