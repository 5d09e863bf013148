import type { Source } from "../source.js";
import { own } from "../values.js";

const BRAND = Symbol.for("babel-plugin-derive.v1.fromObject");

/** Answers any field by its name, after every other source. For tests and trusted data only. */
export function fromObject(object: object): Source {
  const source: Source = { supports: () => true, get: ({ field }) => own(object, field) };
  return Object.assign(source, { [BRAND]: true });
}

export function isObjectSource(source: Source): boolean {
  return BRAND in source;
}
