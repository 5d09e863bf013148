import type * as t from "@babel/types";
import {
  convention,
  entries,
  flag,
  oneOf,
  refuse,
  text,
  type Reader,
  type UserCode,
} from "../../options/readers.js";
import type { Options } from "../../options/table.js";
import { literalValue } from "../../read/literals.js";
import type { FileModel } from "../../read/model.js";
import { isFunction, unwrap } from "../../read/nodes.js";
import { DEFAULT_OPTIONS } from "../construction/defaults.js";
import type { TargetOf } from "../derive.js";
import { OPTIONS as OF_EXTRACT } from "../extract/options.js";

const keys: Reader<string[]> = (written) => {
  const list = unwrap(written.node);
  const values =
    list.type === "ArrayExpression" ? list.elements.map((item) => item && literalValue(item)) : [null];
  return values.every((value) => typeof value === "string")
    ? values
    : refuse(written, "an array of string literals");
};

const codec: Reader<UserCode> = (written) => {
  const node = unwrap(written.node);
  const isObject = node.type === "ObjectExpression";
  const hasSpread = isObject && node.properties.some(({ type }) => type === "SpreadElement");
  const names = isObject && !hasSpread ? entries(written)!.map(({ name }) => name) : ["from", "to"];
  const isOther = isFunction(node) || node.type.endsWith("Literal") || node.type === "ArrayExpression";
  return !isOther && names.includes("from") && names.includes("to")
    ? written
    : refuse(written, "an object with both `from` and `to`");
};

const codecs: Reader<Map<string, UserCode & { key: t.Node }>> = (written) =>
  new Map((entries(written) ?? []).flatMap((entry) => (codec(entry) ? [[entry.name, entry]] : [])));

export const OPTIONS = {
  onClass: {
    renameAll: convention,
    unknownKeys: oneOf("choice", ["ignore", "refuse"]),
    nulls: oneOf("choice", ["absent", "refuse"]),
    codecs,
    describe: flag,
    tag: text,
  },
  onField: {
    rename: text,
    case: convention,
    alias: keys,
    ...DEFAULT_OPTIONS,
    readOnly: flag,
    writeOnly: flag,
    codec,
    schema: OF_EXTRACT.onField.schema,
  },
};

export type JsonTarget = TargetOf<typeof OPTIONS>;
export type JsonFieldOptions = Options<typeof OPTIONS.onField & { skip: typeof flag }>;

/** The one way in which the options let a field go over the wire, if not both. */
export function wayOf(options: JsonFieldOptions, { problems }: FileModel): "in" | "out" | undefined {
  if (options.readOnly && options.writeOnly)
    problems.report(
      options.at.writeOnly!,
      "`readOnly` and `writeOnly` together leave nothing. Keep one, or use `skip`.",
    );
  return options.readOnly ? "out" : options.writeOnly ? "in" : undefined;
}

/** What `unknownKeys` or `nulls` says, if it is given. */
export function refuses(choice: "refuse" | "ignore" | "absent" | undefined): boolean | undefined {
  return choice && choice === "refuse";
}
