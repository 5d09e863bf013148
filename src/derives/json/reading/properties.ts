// The keys of an object, for a class and for an object type alike.
import { givenValue, inChunks, lines, list, quote, type Code } from "../../../expansion/code.js";
import type { Coder } from "../coder.js";
import { objectLiteral, setProperty } from "../object-code.js";
import { allows, type Property, type ShapeOf } from "../shapes/shape.js";
import { block } from "../tests.js";
import { eachEntry } from "./collections.js";
import { mismatch, type Place } from "./place.js";

/** After this, `data.key` is an own property or `undefined`, for each of the keys. */
export function ownKeysOnly(keys: string[]): Code | undefined {
  const tests = keys.filter((key) => !(key in Object.prototype)).map((key) => `${quote(key)} in inherited`);
  if (tests.length === 0) return undefined;
  const anyIsInherited = inChunks(tests).map((chunk) => `(${chunk.join(" || ")})`);
  return lines(
    // The idle `in` runs no getter and shows V8 the object's shape, so that it folds the rest away: 2× on an order.
    `const inherited = (${quote(keys[0]!)} in data, Object.getPrototypeOf(data));`,
    `if (inherited !== null && (${anyIsInherited.join(" || ")})) data = $$ownProperties(data);`,
  );
}

/** Leaves the property of `data` in the place's variable, which has been given `data`'s value under its key. */
export function readProperty(
  { key, shape, aliases = [] }: Property & { aliases?: string[] },
  place: Place,
  hasDefault = false,
): Code {
  const { scope, value } = place;
  const found = aliases.length > 0 ? scope.local(`${value}Key`) : undefined;
  const statements = place.read(shape, { ...place, path: [found ?? quote(key)] });
  return lines(
    found && `let ${found} = ${quote(key)};`,
    aliases.map(
      (alias) =>
        `if (${value} === undefined && (${value} = ${givenValue("data", alias)}) !== undefined) ${found} = ${quote(alias)};`,
    ),
    hasDefault && !allows(shape, "undefined")
      ? `if (${value} !== undefined) ${block(statements)}`
      : statements,
  );
}

export function refuseUnknownKeys({ target }: Coder, keys: string[]): Code {
  return `$$refuseUnknownKeys(run, data, ${target.out.cached("Keys", list(keys.map(quote)))});`;
}

/** The body of the function that reads an object type. */
export function readObject(shape: ShapeOf<"object">, place: Place): Code {
  const { scope } = place;
  const { properties, rest } = shape;
  const keys = properties.map(({ key }) => key);
  const entries = properties.map((property) => ({ ...property, value: scope.local(property.key) }));
  const result = scope.local("result");
  const ifDefined = (item: Code, isOptional: boolean, statement: Code): Code =>
    isOptional ? `if (${item} !== undefined) ${statement}` : statement;
  const firstOptional = entries.findIndex(
    (each) => allows(each.shape, "undefined") || each.key === "__proto__",
  );
  const leading = firstOptional < 0 ? entries : entries.slice(0, firstOptional);
  return lines(
    `if (!$$isRecord(data)${keys.length === 0 ? " || !$$isPlain(data)" : ""}) return ${mismatch(place, [shape])}`,
    ownKeysOnly(keys),
    entries.map((each) =>
      lines(
        `let ${each.value} = ${givenValue("data", each.key)};`,
        readProperty(each, { ...place, value: each.value }),
      ),
    ),
    `const ${result} = ${objectLiteral(leading)};`,
    entries
      .slice(leading.length)
      .map(({ key, shape: own, value }) =>
        ifDefined(value, allows(own, "undefined"), setProperty(result, key, value)),
      ),
    rest
      ? eachEntry(place, rest, keys, (key, item) =>
          ifDefined(item, allows(rest.value, "undefined"), `$$setEntry(${result}, ${key}, ${item});`),
        )
      : scope.coder.isStrict && refuseUnknownKeys(scope.coder, keys),
    `return ${result};`,
  );
}
