import type * as t from "@babel/types";
import type { DecoratorUse, Field } from "../read/model.js";
import type { Code } from "./code.js";
import type { TypePrinter } from "./type-printer.js";

export const BY_RENAME = "with `rename`";
export const BY_VARIANT = "through the name of its variant's class or constant";

/** The one description of a generated member. Its code and its declaration both come from it. */
export interface MemberDescription {
  name: string;
  /** The code of a symbol key; `name` then only tells it from the others. */
  symbol?: Code;
  /** How a user gives it another name, for the advice on a clash. A field's members have `rename`. */
  renamedBy?: string;
  kind?: "method" | "get" | "set" | "constructor";
  isStatic?: boolean;
  /** The field that it is generated for. */
  field?: Field;
  doc?: string;
  parameters?: Code[];
  body: Code;
  /** A method's overloads, each like `(value: string): this`, or an accessor's type. None for internals. */
  type?: (types: TypePrinter) => string | string[];
  /** In a subclass, its signature may be one that tsc would not accept as an override. */
  breaksOverride?: boolean;
}

export interface Member extends MemberDescription {
  use: DecoratorUse;
  /** Where errors and source maps point. */
  node: t.Node;
  /** Asked for by a decorator on the field itself. */
  isExplicit: boolean;
}

/** A class that exists only in generated code. */
export interface GeneratedClass {
  name: string;
  base: Code | undefined;
  members: Member[];
}

export function describeMember({ use, field }: Member): string {
  return field ? `@${use.name} for the field "${field.key}"` : `@${use.name}`;
}
