import {
  callback,
  entries,
  flag,
  flagOrClass,
  flagOrText,
  refuse,
  text,
  type Reader,
  type UserCode,
} from "../../options/readers.js";
import type { Options } from "../../options/table.js";
import { literalValue } from "../../read/literals.js";
import { unwrap } from "../../read/nodes.js";
import type { TargetOf } from "../derive.js";
import { DEFAULT_OPTIONS } from "../construction/defaults.js";
import type { Position } from "../construction/positional.js";

export const WHOLE_QUERY = Symbol("all");

const path: Reader<boolean | string | number> = (written) => {
  const value = literalValue(written.node);
  if (typeof value !== "number") return flagOrText(written);
  return Number.isInteger(value) && value >= 0
    ? value
    : refuse(written, "true, a name, or a position from 0 up");
};

const query: Reader<boolean | string | typeof WHOLE_QUERY> = (written) => {
  if (unwrap(written.node).type !== "ObjectExpression") return flagOrText(written);
  const [only, ...others] = entries(written) ?? [];
  const isAll = only?.name === "all" && literalValue(only.node) === true && others.length === 0;
  return isAll ? WHOLE_QUERY : refuse(written, "true, a name, or { all: true }");
};

const header: Reader<boolean | string> = (written) => {
  const value = flagOrText(written);
  const isInvalid = typeof value === "string" && !/^[\w!#$%&'*+.^`|~-]+$/.test(value);
  return isInvalid ? refuse(written, 'true or the name of a header, such as "x-request-id"') : value;
};

const schema: Reader<UserCode> = (written) =>
  literalValue(written.node) === undefined
    ? written
    : refuse(written, "a Standard Schema, such as z.string()");

export const PLACES = {
  path,
  query,
  header,
  cookie: flagOrText,
  env: flagOrText,
  config: flagOrText,
  json: flagOrText,
  form: flagOrText,
  multipart: flagOrText,
  text: flag,
  bytes: flag,
  database: text,
  custom: callback,
  nested: flagOrClass,
};

export const OPTIONS = {
  onField: {
    ...PLACES,
    params: callback,
    when: callback,
    transform: callback,
    schema,
    ...DEFAULT_OPTIONS,
  },
};

export type ExtractTarget = TargetOf<typeof OPTIONS>;
export type ExtractField = Position<Options<typeof OPTIONS.onField>>;
