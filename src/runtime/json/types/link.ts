// From the value that a type's name has at run time to the way that the type is read.
import type { StandardSchema } from "../../standard-schema.js";
import { isObject, type Properties } from "../../objects.js";
import { readByHand } from "../nested.js";
import { applySchema } from "../options.js";
import { mismatch, type Reader } from "../run.js";
import { unwritable } from "../writing.js";
import { eitherOf, type JsonLiteral, type JsonType, type JsonUse } from "./type.js";

interface Linkable extends Partial<StandardSchema> {
  name: string;
  $jsonType?(use: JsonUse): JsonType | undefined;
  $fromJson?: Reader;
  fromJSON?(data: unknown): unknown;
}

export function classType(Class: Linkable | undefined, name: string): JsonType {
  return {
    Class,
    expected: name,
    read: Class?.$fromJson?.bind(Class) ?? ((data, run) => readByHand(Class, data, run, name)),
    write(value, field, key = "") {
      const toJSON = (value as Properties | undefined)?.toJSON;
      if (typeof toJSON !== "function") throw unwritable(value, field, name);
      return toJSON.call(value, String(key));
    },
  };
}

function constantsType(literals: JsonLiteral[]): JsonType {
  const values = new Set<unknown>(literals);
  const expected = eitherOf(literals.map((value) => JSON.stringify(value)));
  return {
    expected,
    kind: "scalar",
    literals,
    isText: literals.every((value) => typeof value === "string"),
    read: (data, run) => (values.has(data) ? data : mismatch(run, data, expected)),
    write(value, field) {
      if (!values.has(value)) throw unwritable(value, field, expected);
      return value;
    },
  };
}

/** A numeric enum also maps each value back to its name, and that entry is none of its values. */
function constantsIn(value: unknown): JsonLiteral[] {
  const isLiteral = (each: unknown): each is JsonLiteral => /^(string|number|boolean)$/.test(typeof each);
  if (!isObject(value)) return isLiteral(value) ? [value] : [];
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === "string" && typeof value[name] === "number" && String(value[name]) === key;
  const keys = Object.keys(value).filter((key) => Array.isArray(value) || !isReverse(key, value[key]));
  return Array.from(new Set(keys.map((key) => value[key]).filter(isLiteral)));
}

function schemaType(schema: StandardSchema, name: string): JsonType {
  return {
    expected: name,
    writesAll: "asItIs",
    standard: schema,
    read: (data, run) => applySchema(schema, data, data, run),
    write: (value) => value,
  };
}

export function linkType(find: () => unknown, name: string, use: JsonUse = {}): JsonType {
  const value = find() as Linkable | undefined;
  const type = value?.$jsonType?.(use);
  if (type) return type;
  if (value === undefined) {
    // In a cycle of imports, it may be there later.
    const now = (): JsonType => (find() === undefined ? classType(value, name) : linkType(find, name, use));
    return {
      expected: name,
      read: (data, run, depth) => now().read(data, run, depth),
      write: (each, field, key) => now().write(each, field, key),
    };
  }
  if (typeof value?.fromJSON === "function") return classType(value, name);
  if (value?.["~standard"]) return schemaType(value as StandardSchema, name);
  const literals = constantsIn(value);
  return literals.length > 0 ? constantsType(literals) : classType(value, name);
}

/** A type argument that has no reader. That is no fault until a value of it is met. */
export function unreadableType(name: string, reason: string): JsonType {
  const refuse = (): never => {
    throw new TypeError(`The type argument ${name} has no reader: ${reason}.`);
  };
  return { expected: name, read: refuse, write: refuse };
}

/** Through the whole module, so that no bundler minds a name that is only a type. */
export function exportOf(module: unknown, path: string[]): unknown {
  return path.reduce((holder, name) => (holder as Properties | undefined)?.[name], module);
}
