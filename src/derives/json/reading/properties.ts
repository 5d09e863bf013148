// The keys of an object, for a class and for an object type alike.
import { givenValue, lines, list, quote, when, type Code } from "../../../expansion/code.js";
import { reference } from "../../../expansion/user-code.js";
import { allows, alternatives } from "../../../shapes/queries.js";
import type { Property, ShapeOf } from "../../../shapes/shape.js";
import type { Coder } from "../coder.js";
import { isUnseen } from "../linking/classes.js";
import { objectLiteral, setProperty } from "../object-code.js";
import { isRead, keysOf } from "../properties.js";
import { readAndTest } from "../rules.js";
import { block, either } from "../tests.js";
import { eachEntry } from "./collections.js";
import { mismatch, type Place } from "./place.js";

/** After this, `data.key` is an own property or `undefined`, for each key that is read. */
export function ownKeysOnly(properties: Property[]): Code | undefined {
  const keys = properties.filter(isRead).flatMap(keysOf);
  const tests = keys.filter((key) => !(key in Object.prototype)).map((key) => `${quote(key)} in inherited`);
  if (tests.length === 0) return undefined;
  return lines(
    // The first `in` only shows V8 the object's shape, so that it folds the other tests away. That doubles the speed.
    `const inherited = (${quote(keys[0]!)} in data, Object.getPrototypeOf(data));`,
    `if (inherited !== null && (${either(tests)})) data = $$ownProperties(data);`,
  );
}

/** Statements that leave the property of `data` in the place's variable. The first assigns to it. */
function fromData({ key, shape, aliases = [], rules, isDefaulted, fallback }: Property, place: Place): Code {
  const { scope, value } = place;
  const found = aliases.length > 0 ? scope.local(`${value}Key`) : undefined;
  const at = { ...place, path: [found ?? quote(key)] };
  const statements = place.read(shape, at);
  const reading = lines(
    isDefaulted && !allows(shape, "undefined")
      ? `if (${value} !== undefined) ${block(statements)}`
      : statements,
    fallback && `if (${value} === undefined) ${value} = ${fallback};`,
  );
  return lines(
    `${value} = ${givenValue("data", key)};`,
    found && `let ${found} = ${quote(key)};`,
    aliases.map(
      (alias) =>
        `if (${value} === undefined && (${value} = ${givenValue("data", alias)}) !== undefined) ${found} = ${quote(alias)};`,
    ),
    readAndTest(reading, rules, shape, at),
  );
}

/** Declares the place's variable, and gives it the property's value. */
export function readProperty(property: Property, place: Place, mayBeOmitted: boolean): Code {
  const statements = isRead(property) ? fromData(property, place) : `${place.value} = ${property.fallback};`;
  if (!mayBeOmitted) return `let ${statements}`;
  return `let ${place.value};\nif (!omitted?.has(${quote(property.name)})) {\n${statements}\n}`;
}

export function refuseUnknownKeys({ home, settings: { isStrict } }: Coder, keys: string[]): Code | undefined {
  if (!isStrict) return undefined;
  const known = home.variable("knownKeys");
  const refusal = `$$refuseUnknownKeys(run, data, ${known} || (${known} = ${list(keys.map(quote))}));`;
  return isStrict === true ? refusal : `if (${isStrict}) ${refusal}`;
}

/** The body of the function that reads an object type. With `values`, it is one part of a larger type. */
export function readObject(shape: ShapeOf<"object">, place: Place): Code {
  const { scope } = place;
  const { coder } = scope;
  const { properties, rest } = shape;
  const isTakenApart = coder.plan.exposed.has(shape);
  const keys = properties.flatMap(keysOf);
  const entries = properties
    .filter((each) => isRead(each) || each.fallback)
    .map((property) => ({ ...property, value: scope.local(property.name) }));
  const result = scope.local("result");
  const mayBeUnset = (each: Pick<Property, "shape" | "compute">): boolean =>
    allows(each.shape, "undefined") || !!each.compute;
  const store = (object: Code, { name, value }: (typeof entries)[number], isSure: boolean): Code =>
    when(isSure ? undefined : `${value} !== undefined`, setProperty(object, name, value));
  const others = (object: Code): Code | undefined =>
    rest &&
    eachEntry(
      place,
      rest,
      { except: [...keys, ...properties.map(({ name }) => name)], isTakenApart },
      (key, item) => {
        const isSure = !mayBeUnset({ shape: rest.value }) && !alternatives(rest.value).some(isUnseen);
        return when(isSure ? undefined : `${item} !== undefined`, `$$setEntry(${object}, ${key}, ${item});`);
      },
    );
  const computations = (object: Code, isWanted: (name: string) => Code): Code[] =>
    properties.flatMap(({ name, compute }) =>
      compute
        ? when(
            `run.count === start && ${givenValue(object, name)} === undefined${isWanted(name)}`,
            setProperty(object, name, `${reference(compute, coder.out, "compute")}(${object})`),
          )
        : [],
    );
  const firstUnsure = entries.findIndex((each) => mayBeUnset(each) || each.name === "__proto__");
  const leading = firstUnsure < 0 ? entries : entries.slice(0, firstUnsure);
  const literal = objectLiteral(leading.map(({ name, value }) => ({ key: name, value })));
  return lines(
    `if (!$$isRecord(data)${keys.length === 0 ? " || !$$isPlain(data)" : ""}) return ${mismatch(place, [shape])}`,
    ownKeysOnly(properties),
    entries.map((each) => readProperty(each, { ...place, value: each.value }, isTakenApart)),
    isTakenApart &&
      lines(
        "if (values) {",
        entries.map((each) => store("values", each, false)),
        others("values"),
        computations("values", (name) => ` && !omitted?.has(${quote(name)})`),
        "return;\n}",
      ),
    `const ${result} = ${literal};`,
    entries.slice(leading.length).map((each) => store(result, each, !mayBeUnset(each))),
    rest ? others(result) : refuseUnknownKeys(coder, keys),
    computations(result, () => ""),
    `return ${result};`,
  );
}
