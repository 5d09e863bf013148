// The options of `Json.of`: those of a class, which speak of the type's own keys.
import type * as t from "@babel/types";
import type { ClassOutput } from "../../../expansion/class-output.js";
import { entries, flag, names, type Entry } from "../../../options/readers.js";
import { readEntries, readOptions, type Options } from "../../../options/table.js";
import type { CompanionModel, DecoratorUse } from "../../../read/model.js";
import { rules } from "../../rules/index.js";
import { OPTIONS } from "../options.js";

const { renameAll, unknownKeys, nulls, codecs, describe } = OPTIONS.onClass;
const OF_TYPE = {
  check: rules,
  renameAll,
  unknownKeys,
  nulls,
  codecs,
  describe,
  only: names,
  fields: entries,
  debug: flag,
};
const OF_KEY = { ...OPTIONS.onField, skip: flag, check: rules };

type CompanionOptions = Options<typeof OF_TYPE>;

export type KeyOptions = Options<typeof OF_KEY>;

/** A call of `Json.of`, with what it is given. */
export interface Companion extends CompanionModel {
  type: t.TSType;
  options: CompanionOptions;
  out: ClassOutput;
}

export function companionOptions({ site, owner }: CompanionModel): CompanionOptions {
  const use = { name: "Json.of", arguments: site.node.arguments } as DecoratorUse;
  const elsewhere = { table: OF_KEY, label: "a key, under `fields`" };
  return readOptions(use, owner, { table: OF_TYPE, label: "Json.of", elsewhere }, "Json.of<T>");
}

export function keyOptions(entry: Entry): KeyOptions {
  const elsewhere = { table: OF_TYPE, label: "the options of the whole type" };
  return readEntries(entries(entry) ?? [], { table: OF_KEY, label: "a key of Json.of", elsewhere });
}
