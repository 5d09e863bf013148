import type * as t from "@babel/types";
import { CONVENTION_SPELLINGS, type Convention } from "../naming/cases.js";
import { isTemplate } from "../naming/members.js";
import { expectedOneOf } from "../naming/suggest.js";
import { literalValue } from "../read/literals.js";
import type { ClassModel } from "../read/model.js";
import { dottedName, keyName, unwrap } from "../read/nodes.js";

/** A piece of the user's code, and the class it was written on. */
export interface UserCode {
  node: t.Node;
  owner: ClassModel;
}

/** An option's value as it was written. */
export interface Written extends UserCode {
  name: string;
}

/** Gives the option's value, or reports why it has none. */
export type Reader<T> = (written: Written) => T | undefined;

function report({ node, owner }: UserCode, message: string): undefined {
  return owner.file.problems.report(node, message);
}

export function refuse(written: Written, expected: string): undefined {
  const isVariable = /^(Identifier|(Call|Member|Binary|Conditional)Expression)$/.test(
    unwrap(written.node).type,
  );
  const reason = isVariable ? " Options are read while compiling, so write the value itself here." : "";
  return report(written, `The option "${written.name}" must be ${expected}.${reason}`);
}

export const flag: Reader<boolean> = (written) => {
  const value = literalValue(written.node);
  return typeof value === "boolean" ? value : refuse(written, "true or false");
};

export const text: Reader<string> = (written) => {
  const value = literalValue(written.node);
  return typeof value === "string" && value !== ""
    ? value
    : refuse(written, "a string literal that is not empty");
};

export const flagOrText: Reader<boolean | string> = (written) => {
  const value = literalValue(written.node);
  const isValid = typeof value === "boolean" || (typeof value === "string" && value !== "");
  return isValid ? value : refuse(written, "true or a string literal that is not empty");
};

export function oneOf<T extends string>(noun: string, valid: readonly T[]): Reader<T> {
  return (written) => {
    const value = text(written);
    if (value === undefined || valid.includes(value as T)) return value as T | undefined;
    return report(written, `Unknown ${noun} "${value}". ${expectedOneOf(value, valid)}`);
  };
}

const spelling = oneOf("convention", [...CONVENTION_SPELLINGS.keys()]);

export const convention: Reader<Convention> = (written) => CONVENTION_SPELLINGS.get(spelling(written) ?? "");

export const template: Reader<string> = (written) => {
  const value = text(written);
  if (value === undefined || isTemplate(value)) return value;
  return refuse(written, 'a name with {Name} or {name} in it and no other braces, such as "fetch{Name}"');
};

export const expression: Reader<UserCode> = (written) => written;

export const callback: Reader<UserCode> = (written) => {
  const { type } = unwrap(written.node);
  const isData = type.endsWith("Literal") || type === "ObjectExpression" || type === "ArrayExpression";
  return isData ? refuse(written, "a function") : written;
};

export const classReference: Reader<UserCode> = (written) =>
  dottedName(unwrap(written.node))
    ? written
    : report(written, `The option "${written.name}" must name a class.`);

export const flagOrClass: Reader<boolean | UserCode> = (written) => {
  const value = literalValue(written.node);
  if (typeof value === "boolean") return value;
  return dottedName(unwrap(written.node))
    ? written
    : report(written, `The option "${written.name}" must be true, or name a class.`);
};

export interface Entry extends Written {
  key: t.Node;
}

/** The properties of an object literal. A method counts as a function. */
export const entries: Reader<Entry[]> = (written) => {
  const object = unwrap(written.node);
  if (object.type !== "ObjectExpression") return refuse(written, "an object literal");
  const found = new Map<string, Entry>();
  for (const property of object.properties) {
    const name = "key" in property ? keyName(property.key, property.computed) : undefined;
    const at = { node: property, owner: written.owner };
    if (
      name === undefined ||
      property.type === "SpreadElement" ||
      ("kind" in property && property.kind !== "method")
    ) {
      report(
        at,
        "Options are read while compiling, so spreads, getters and computed keys cannot work. Write each key out.",
      );
    } else if (found.has(name)) {
      report(at, `"${name}" is given twice. Remove one.`);
    } else {
      const node = property.type === "ObjectMethod" ? asFunction(property) : property.value;
      found.set(name, { name, key: property.key, node, owner: written.owner });
    }
  }
  return [...found.values()];
};

function asFunction(method: t.ObjectMethod): t.FunctionExpression {
  const { params, body, async, generator, returnType, start, end, loc } = method;
  return { type: "FunctionExpression", params, body, async, generator, returnType, start, end, loc };
}

export const names: Reader<Entry[]> = (written) => {
  const list = unwrap(written.node);
  if (list.type !== "ArrayExpression") return refuse(written, "an array of field names");
  return list.elements.flatMap((element) => {
    const item = { ...written, node: element ?? list };
    const name = literalValue(item.node);
    return typeof name === "string"
      ? { ...item, name, key: item.node }
      : (refuse(item, "an array of string literals") ?? []);
  });
};
