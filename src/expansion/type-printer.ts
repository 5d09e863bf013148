import type { UserCode } from "../options/readers.js";
import type { ClassModel, Field } from "../read/model.js";
import { withVisibleBreaks } from "./code.js";

/** What the other files of the project tell of a class. */
export interface Relatives {
  /** Base first. */
  basesOf(model: ClassModel): ClassModel[];
  subclassesOf(model: ClassModel): ClassModel[];
  /** The class that the code names. */
  classMeantBy(name: UserCode): ClassModel | undefined;
  /** Whether it, or a class that it holds or extends, has a JSON key that goes only one way. */
  leadsToOneWayKey(model: ClassModel): boolean;
}

/**
 * Spells types for the declarations of one class. Whatever it cannot reach, it reports, and spells `unknown`.
 * Only `babel-derive types` has one, so only here may a derive learn about other files.
 */
export interface TypePrinter {
  /** `Box<T>` */
  readonly self: string;
  /** `Box<object>`: with each type parameter's bound, or `unknown`. */
  readonly bounded: string;
  /** `<T extends object = Item>` for a static or a type, with any further parameters; empty if there are none. */
  generics(...further: string[]): string;
  /** A name for a further type parameter that the class does not use. */
  freeName(name: string): string;
  /** A type in the class's namespace, with the class's type arguments: `Box.Builder<T>`. */
  nested(name: string): string;
  /** Adds a supporting type, `type $Flat<Parts> = …;`, to the class's namespace, once. Gives its name, `Box.$Flat`. */
  support(declaration: string): string;
  global(name: string): string;

  /** With `| undefined` if the field is optional. */
  field(field: Field): string;
  /** Without `null` and `undefined`. */
  present(field: Field): string;
  /** A collection's element type (0), or its key (0) and value (1) types. */
  part(field: Field, index: number): string;

  argumentOf(callback: UserCode): string;
  resultOf(callback: UserCode): string;
  valueOf(expression: UserCode): string;
  /** A static method's signature as a builder step: without its first parameter, and without a return type. */
  step(method: UserCode): string;
  /** `typeof Box` */
  classValue(model: ClassModel): string;

  /** The name of a class, as a type. */
  typeName(name: UserCode): string;

  /** The printer of another class in this file, with that class's own type parameters. */
  of(model: ClassModel): TypePrinter;
  /** The printer of a variant, in terms of this enum's type parameters. */
  seenFromEnum(variant: ClassModel): TypePrinter;
  /** The instance type of a base class from another file, if it has a name. */
  foreignBase(): string | undefined;
  readonly relatives: Relatives;
}

/** Makes a type safe beside `|`, `&` and `[]`. */
export function grouped(type: string): string {
  return /=>|\bextends\b/.test(type) ? `(${type})` : type;
}

export function union(types: readonly string[]): string {
  const distinct = [...new Set(types)];
  return distinct.length > 1 ? distinct.map(grouped).join(" | ") : (distinct[0] ?? "never");
}

export function docComment(doc: string): string {
  const text = withVisibleBreaks(doc).replaceAll("*/", "*\\/");
  if (!text.includes("\n")) return `/** ${text} */`;
  return `/**\n${text
    .split("\n")
    .map((line) => ` * ${line}`.trimEnd())
    .join("\n")}\n */`;
}

export function braced(entries: readonly string[]): string {
  return entries.length === 0 ? "{}" : `{\n${entries.join("\n").replace(/(?<=^|\n)(?=.)/g, "  ")}\n}`;
}
