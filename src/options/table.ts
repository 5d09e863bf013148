import type * as t from "@babel/types";
import { expectedOneOf } from "../naming/suggest.js";
import type { ClassModel, DecoratorUse } from "../read/model.js";
import { unwrap } from "../read/nodes.js";
import { entries, type Entry, type Reader } from "./readers.js";

/** The options that one place accepts. It drives parsing and the "expected one of" list. */
export type Table = Record<string, Reader<unknown>>;

/** The values that were given; `at` holds each one's key, for errors. */
export type Options<T> = { [K in keyof T]?: T[K] extends Reader<infer V> ? V : never } & {
  at: { [K in keyof T]?: t.Node };
};

export const NO_OPTIONS: Options<Table> = { at: {} };

export interface Place<T extends Table> {
  table: T;
  /** "@Getter on a field" */
  label: string;
  /** The options of the decorator's other place, and where that is. */
  elsewhere?: { table: Table; label: string };
}

export function readEntries<T extends Table>(
  given: Entry[],
  { table, label, elsewhere }: Place<T>,
): Options<T> {
  const options: Options<Table> = { at: {} };
  for (const entry of given) {
    const { name, key, owner } = entry;
    if (Object.hasOwn(table, name)) {
      const value = table[name]!(entry);
      if (value !== undefined) [options[name], options.at[name]] = [value, key];
    } else if (elsewhere && Object.hasOwn(elsewhere.table, name)) {
      owner.file.problems.report(
        key,
        `"${name}" is not an option of ${label}. Move it to ${elsewhere.label}.`,
      );
    } else {
      owner.file.problems.report(
        key,
        `Unknown option "${name}" for ${label}. ${expectedOneOf(name, Object.keys(table))}`,
      );
    }
  }
  return options as Options<T>;
}

export function readOptions<T extends Table>(
  use: DecoratorUse,
  owner: ClassModel,
  place: Place<T>,
  written = `@${use.name}`,
): Options<T> {
  const [node, extra] = use.arguments;
  const wrong = node && unwrap(node).type !== "ObjectExpression" ? node : extra;
  if (wrong) {
    owner.file.problems.report(
      wrong,
      `${written} takes one object literal, which is read while compiling. Write the options in place: ${written}({ … }).`,
    );
  }
  return readEntries((node && !wrong && entries({ name: use.name, node, owner })) || [], place);
}

/** The later ones win. */
export function mergeOptions<T>(earlier: Options<T>, later: Options<T> | undefined): Options<T> {
  if (!later || later === NO_OPTIONS) return earlier;
  return earlier === NO_OPTIONS ? later : { ...earlier, ...later, at: { ...earlier.at, ...later.at } };
}

export function pickOptions(options: Options<Table>, table: Table): Options<Table> {
  const keys = Object.keys(options.at).filter((key) => Object.hasOwn(table, key));
  if (keys.length === 0) return NO_OPTIONS;
  const picked: Options<Table> = { at: {} };
  for (const key of keys) [picked[key], picked.at[key]] = [options[key], options.at[key]];
  return picked;
}
