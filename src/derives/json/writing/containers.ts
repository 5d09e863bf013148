import { givenValue, lines, quote, type Code } from "../../../expansion/code.js";
import { objectLiteral, setProperty } from "../object-code.js";
import {
  allows,
  allowsNull,
  alternatives,
  defined,
  isText,
  type Property,
  type Shape,
  type ShapeOf,
} from "../shapes/shape.js";
import { isVerbatim } from "../tests.js";
import type { Source } from "./source.js";

export type Collection = ShapeOf<"array" | "Set" | "tuple" | "Map">;

/** Writes the value and stores it. An optional one that is unset is not stored. */
function storing(shape: Shape, source: Source, store: Code): Code {
  const statements = lines(source.write(defined(shape), source), store);
  if (!allows(shape, "undefined")) return statements;
  const { value } = source;
  return `if (${value} !== undefined${allowsNull(shape) ? "" : ` && ${value} !== null`}) {\n${statements}\n}`;
}

export interface WrittenProperty extends Property {
  source: Source;
  /** The statements that declare the source's variable. */
  load: Code;
}

/** Statements that leave the properties in the variable `json`, which is `start` if there is one. */
export function writeProperties(properties: WrittenProperty[], start?: Code): Code {
  const end = properties.findIndex(
    ({ key, shape }) => start || key === "__proto__" || allows(shape, "undefined"),
  );
  const leading = end < 0 ? properties : properties.slice(0, end);
  return lines(
    leading.map(({ load, shape, source }) => lines(load, source.write(shape, source))),
    `const json = ${start ?? objectLiteral(leading.map(({ key, source }) => ({ key, value: source.value })))};`,
    properties
      .slice(leading.length)
      .map(({ key, shape, source, load }) =>
        lines(load, storing(shape, source, setProperty("json", key, source.value))),
      ),
  );
}

/** The body of the function that writes an object type. */
export function writeObject({ properties, rest }: ShapeOf<"object">, source: Source): Code {
  const { scope, value: object } = source;
  const written = properties.map((property) => {
    const value = scope.local(property.key);
    return {
      ...property,
      source: { ...source, value },
      load: `let ${value} = ${givenValue(object, property.key)};`,
    };
  });
  const [key, item] = [scope.local("key"), scope.local("item")];
  const named = properties.map((each) => `${key} === ${quote(each.key)}`).join(" || ");
  return lines(
    writeProperties(written),
    rest && [
      `for (const ${key} of Object.keys(${object})) {`,
      named && `if (${named}) continue;`,
      `let ${item} = ${object}[${key}];`,
      storing(rest.value, { ...source, value: item }, `$$setEntry(json, ${key}, ${item});`),
      "}",
    ],
    "return json;",
  );
}

export function writeCollection(shape: Collection, source: Source): Code {
  const { scope, value } = source;
  const [result, index] = [scope.local("items"), scope.local("index")];
  const written = (each: Shape, item: Code): Code => source.write(each, { ...source, value: item });
  const pushing = (each: Shape, from: Code): Code => {
    const item = scope.local("item");
    return lines(`let ${item} = ${from};`, written(each, item), `${result}.push(${item});`);
  };
  const loop = (start: number, each: Code): Code =>
    `for (let ${index} = ${start}; ${index} < ${value}.length; ${index}++) {\n${each}\n}`;
  const filled = (empty: Code, fill: Code): Code =>
    lines(`const ${result} = ${empty};`, fill, `${value} = ${result};`);

  if (shape.kind === "array") {
    // A copy that is converted in place is quicker than a list that grows.
    const item = scope.local("item");
    const store = !alternatives(shape.item).every(isVerbatim) && `${value}[${index}] = ${item};`;
    const each = lines(`let ${item} = ${value}[${index}];`, written(shape.item, item), store);
    return lines(`${value} = Array.from(${value});`, loop(0, each));
  }
  if (shape.kind === "tuple") {
    const fixed = shape.items.map((each, at) => {
      const statements = pushing(each, `${value}[${at}]`);
      return at < shape.required ? statements : `if (${value}.length > ${at}) {\n${statements}\n}`;
    });
    return filled(
      "[]",
      lines(fixed, shape.rest && loop(fixed.length, pushing(shape.rest, `${value}[${index}]`))),
    );
  }
  // `for…of` would take these for arrays where Babel is loose.
  const item = scope.local("item");
  if (shape.kind !== "Map")
    return filled(
      "[]",
      `${value}.forEach((${item}) => {\n${written(shape.item, item)}\n${result}.push(${item});\n});`,
    );
  const key = scope.local("key");
  const store = isText(shape.key)
    ? `$$setEntry(${result}, ${key}, ${item});`
    : `${result}.push([${key}, ${item}]);`;
  const each = lines(written(shape.key, key), written(shape.value, item), store);
  return filled(isText(shape.key) ? "{}" : "[]", `${value}.forEach((${item}, ${key}) => {\n${each}\n});`);
}
