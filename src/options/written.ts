// The options of a class as they were written, before precedence merges them.
import type * as t from "@babel/types";
import { memoized } from "../read/memo.js";
import type { ClassModel, DecoratorUse, Field } from "../read/model.js";
import type { Options, Table } from "./table.js";

/** One key of a decorator's options, or one name in its `only`. */
export interface WrittenOption {
  use: DecoratorUse;
  name: string;
  value: unknown;
  key: t.Node;
  /** What it speaks of, unless that is the class. On an enum, several variants may have a field of one name. */
  fields: Field[] | undefined;
}

export const writtenOptions = memoized<ClassModel, WrittenOption[]>(() => []);

/** `only` and `fields` are noted name by name, and `debug` is no matter of the derive. */
const NOT_NOTED = ["only", "fields", "debug"];

export function noteOptions(
  model: ClassModel,
  use: DecoratorUse,
  options: Options<Table>,
  fields?: Field[],
): void {
  for (const name of Object.keys(options.at)) {
    if (!NOT_NOTED.includes(name))
      writtenOptions(model).push({ use, name, value: options[name], key: options.at[name]!, fields });
  }
}
