import { lines, quote, type Code } from "../../../expansion/code.js";
import { allows, alternatives, isText, type Entries, type Shape, type ShapeOf } from "../shapes/shape.js";
import { branches, expectation, not, verbatimTest } from "../tests.js";
import { mismatch, type Place } from "./place.js";

/** A million bad items are no more work than a hundred. */
const STOP_IF_FULL = "if (run.count !== start && $$isFull(run)) break;";

function readInto(place: Place, shape: Shape, local: string, source: Code, step: Code): Code {
  return lines(
    `let ${local} = ${source};`,
    place.read(shape, { ...place, value: local, path: [...place.path, step] }),
  );
}

function eachItem(place: Place, shape: Shape, from: number, store: (item: Code) => Code): Code {
  const { scope, value } = place;
  const [index, item] = [scope.local("index"), scope.local("item")];
  return lines(
    `for (let ${index} = ${from}; ${index} < ${value}.length; ${index}++) {`,
    readInto(place, shape, item, `${value}[${index}]`, index),
    STOP_IF_FULL,
    store(item),
    "}",
  );
}

function keyCheck({ path }: Place, shape: Shape, key: Code): Code | undefined {
  if (allows(shape, "string")) return undefined;
  const isNumber = shape.kind === "number";
  const test = isNumber ? `String(Number(${key})) === ${key}` : verbatimTest(alternatives(shape), key);
  const expected = quote(`${isNumber ? "a number" : JSON.parse(expectation([shape]))} as the key`);
  return `if (${not(test)}) $$mismatch(run, ${key}, ${expected}, [${[...path, key].join(", ")}]);`;
}

/** Reads the entries of the object, but for those with the keys `except`. */
export function eachEntry(
  place: Place,
  entries: Entries,
  except: string[],
  store: (key: Code, item: Code) => Code,
): Code {
  const { scope, value } = place;
  const [key, item] = [scope.local("key"), scope.local("item")];
  const named = except.map((name) => `${key} === ${quote(name)}`).join(" || ");
  return lines(
    `for (const ${key} of Object.keys(${value})) {`,
    named && `if (${named}) continue;`,
    keyCheck(place, entries.key, key),
    readInto(place, entries.value, item, `${value}[${key}]`, key),
    STOP_IF_FULL,
    store(key, item),
    "}",
  );
}

export function tupleTest({ items, required, rest }: ShapeOf<"tuple">, value: Code): Code {
  const length = `${value}.length`;
  const isFixed = !rest && required === items.length;
  const bounds = isFixed
    ? [`${length} === ${required}`]
    : [required > 0 && `${length} >= ${required}`, !rest && `${length} <= ${items.length}`];
  return [`Array.isArray(${value})`, ...bounds].filter(Boolean).join(" && ");
}

function tupleItems(shape: ShapeOf<"tuple">, place: Place, result: Code): Code {
  const { scope, value } = place;
  const fixed = shape.items.map((each, index) => {
    const item = scope.local("item");
    const statements = lines(
      readInto(place, each, item, `${value}[${index}]`, String(index)),
      `${result}.push(${item});`,
    );
    return index < shape.required ? statements : `if (${value}.length > ${index}) {\n${statements}\n}`;
  });
  return lines(
    fixed,
    shape.rest && eachItem(place, shape.rest, fixed.length, (item) => `${result}.push(${item});`),
  );
}

export function pairOf({ key, value }: Entries): ShapeOf<"tuple"> {
  return { kind: "tuple", items: [key, value], required: 2 };
}

export function readCollection(shape: ShapeOf<"array" | "Set" | "tuple" | "Map">, place: Place): Code {
  const { scope, value } = place;
  const result = scope.local(shape.kind === "Map" ? "entries" : "items");
  const reading = (test: Code, empty: Code, fill: Code): Code =>
    branches(
      [[test, lines(`const ${result} = ${empty};`, fill, `${value} = ${result};`)]],
      mismatch(place, [shape]),
    );
  const isArray = `Array.isArray(${value})`;
  if (shape.kind === "tuple") return reading(tupleTest(shape, value), "[]", tupleItems(shape, place, result));
  if (shape.kind !== "Map") {
    const [empty, add] = shape.kind === "Set" ? ["new Set()", "add"] : ["[]", "push"];
    return reading(
      isArray,
      empty,
      eachItem(place, shape.item, 0, (item) => `${result}.${add}(${item});`),
    );
  }
  if (isText(shape.key)) {
    const fill = eachEntry(place, shape, [], (key, item) => `${result}.set(${key}, ${item});`);
    return reading(`$$isRecord(${value}) && $$isPlain(${value})`, "new Map()", fill);
  }
  const store = (pair: Code): Code => `if (run.count === start) ${result}.set(${pair}[0], ${pair}[1]);`;
  return reading(isArray, "new Map()", eachItem(place, pairOf(shape), 0, store));
}
