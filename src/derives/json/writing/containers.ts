import { dot, givenValue, lines, quote, when, type Code } from "../../../expansion/code.js";
import { allows, alternatives, defined, isText, mayBeOpaque } from "../../../shapes/queries.js";
import type { Property, Shape, ShapeOf } from "../../../shapes/shape.js";
import { isVerbatim } from "../forms.js";
import { mayWriteNothing, strayNull } from "../linking/nulls.js";
import { objectLiteral, setProperty } from "../object-code.js";
import { isWritten, keysOf } from "../properties.js";
import { branches, passingOver } from "../tests.js";
import type { Source } from "./source.js";

export type Collection = ShapeOf<"array" | "Set" | "tuple" | "Map">;

/** Writes the value and stores it. An optional one that is unset is not stored. */
function storing(shape: Shape, source: Source, store: Code): Code {
  const { scope, value } = source;
  const writing = source.write(defined(shape), source);
  if (!allows(shape, "undefined"))
    return lines(writing, when(mayWriteNothing(shape) ? `${value} !== undefined` : undefined, store));
  const statements = lines(writing, store);
  const isNull = strayNull(scope.coder, shape, value);
  const isNoNull = isNull && (isNull.includes("&&") ? `!(${isNull})` : `${value} !== null`);
  return `if (${value} !== undefined${isNoNull ? ` && ${isNoNull}` : ""}) {\n${statements}\n}`;
}

export interface WrittenProperty extends Property {
  source: Source;
  /** The code for its value. Without it, the source is a constant that needs no writing. */
  load?: Code;
  before?: Code;
}

/** Statements that leave the properties in the variable `json`, which is `start` if there is one. */
export function writeProperties(properties: WrittenProperty[], mayBeOmitted: boolean, start?: Code): Code {
  const end = properties.findIndex(
    ({ key, shape }) => start || key === "__proto__" || allows(shape, "undefined"),
  );
  const leading = end < 0 ? properties : properties.slice(0, end);
  const loaded = ({ name, source, load, before }: WrittenProperty, statements: Code): Code => {
    if (!mayBeOmitted) return lines(before, `let ${source.value} = ${load};`, statements);
    const loading = lines(before, `${source.value} = ${load};`, statements);
    return `let ${source.value};\nif (!omitted?.has(${quote(name)})) {\n${loading}\n}`;
  };
  return lines(
    leading.map((each) => each.load && loaded(each, each.source.write(each.shape, each.source))),
    `const json = ${start ?? objectLiteral(leading.map(({ key, source }) => ({ key, value: source.value })))};`,
    // One literal is quicker than a store for each key, and most imported types have no `undefined`.
    leading.map(
      ({ key, shape, source }) =>
        mayWriteNothing(shape) && `if (${source.value} === undefined) delete ${dot("json", key)};`,
    ),
    properties.slice(leading.length).map((each) => {
      const store = setProperty("json", each.key, each.source.value);
      return each.load ? loaded(each, storing(each.shape, each.source, store)) : store;
    }),
  );
}

/** The body of the function that writes an object type. */
export function writeObject(
  { properties, rest }: ShapeOf<"object">,
  source: Source,
  mayBeOmitted: boolean,
): Code {
  const { scope, value: object } = source;
  const written = properties.filter(isWritten).map((property) => ({
    ...property,
    source: { ...source, value: scope.local(property.name), key: quote(property.key) },
    load: givenValue(object, property.name),
  }));
  const [key, item] = [scope.local("key"), scope.local("item")];
  const declared = properties.flatMap((each) => [each.name, ...keysOf(each)]);
  return lines(
    writeProperties(written, mayBeOmitted),
    rest && [
      `for (const ${key} of Object.keys(${object})) {`,
      passingOver(key, declared, mayBeOmitted),
      `let ${item} = ${object}[${key}];`,
      storing(rest.value, { ...source, value: item, key }, `$$setEntry(json, ${key}, ${item});`),
      "}",
    ],
    "return json;",
  );
}

export function writeCollection(shape: Collection, source: Source): Code {
  const { scope, value } = source;
  const [result, index] = [scope.local("items"), scope.local("index")];
  const written = (each: Shape, item: Code, key: Code = `${result}.length`): Code =>
    lines(
      source.write(each, { ...source, value: item, key }),
      mayWriteNothing(each) && `if (${item} === undefined) ${item} = null;`,
    );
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
    const each = lines(`let ${item} = ${value}[${index}];`, written(shape.item, item, index), store);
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
  const entries = (isObject: boolean): Code => {
    const store = isObject ? `$$setEntry(${result}, ${key}, ${item});` : `${result}.push([${key}, ${item}]);`;
    const each = lines(
      written(shape.key, key, '"0"'),
      written(shape.value, item, isObject ? key : '"1"'),
      store,
    );
    return filled(isObject ? "{}" : "[]", `${value}.forEach((${item}, ${key}) => {\n${each}\n});`);
  };
  if (!mayBeOpaque(shape.key)) return entries(isText(shape.key));
  return branches([[`$$isTextType(${scope.coder.typeOf(shape.key)})`, entries(true)]], entries(false));
}
