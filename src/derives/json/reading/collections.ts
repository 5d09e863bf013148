import { lines, quote, type Code } from "../../../expansion/code.js";
import { allows, alternatives, isOpaque, isText, mayBeOpaque } from "../../../shapes/queries.js";
import { SIMPLE, type Entries, type Shape, type ShapeOf } from "../../../shapes/shape.js";
import { pairOf } from "../forms.js";
import { branches, not, passingOver, verbatimTest } from "../tests.js";
import { expectation } from "../wording.js";
import { mismatch, type Place } from "./place.js";

/** A million bad items are no more work than a hundred. */
const STOP_IF_FULL = "if (run.count !== start && $$isFull(run)) break;";

function readInto(place: Place, shape: Shape, local: string, source: Code, step: Code): Code {
  return lines(
    `let ${local} = ${source};`,
    place.read(shape, { ...place, value: local, path: [...place.path, step] }),
  );
}

function eachItem(place: Place, shape: Shape, from: number, store: (item: Code, index: Code) => Code): Code {
  const { scope, value } = place;
  const [index, item] = [scope.local("index"), scope.local("item")];
  return lines(
    `for (let ${index} = ${from}; ${index} < ${value}.length; ${index}++) {`,
    readInto(place, shape, item, `${value}[${index}]`, index),
    STOP_IF_FULL,
    store(item, index),
    "}",
  );
}

function keyCheck({ scope, path }: Place, shape: Shape, key: Code): Code | undefined {
  if (allows(shape, "string")) return undefined;
  const members = alternatives(shape);
  const at = [...path, key].join(", ");
  if (members.some(isOpaque)) return `$$checkKey(${scope.coder.typeOf(shape)}, ${key}, run, depth, [${at}]);`;
  const isNumber = members.some(({ kind }) => kind === "number");
  const texts = members.flatMap((each): Shape[] =>
    each.kind === "number" ? [] : [each.kind === "literal" ? { ...each, value: String(each.value) } : each],
  );
  const tests = [
    isNumber && `String(Number(${key})) === ${key}`,
    texts.length > 0 && verbatimTest(texts, key),
  ];
  const expected = quote(`${texts.length === 0 ? "a number" : expectation([shape])} as the key`);
  return `if (${not(tests.filter(Boolean).join(" || "))}) $$mismatch(run, ${key}, ${expected}, [${at}]);`;
}

/** Reads the entries of the object, but for those with the keys `except`, and those that a larger type omits. */
export function eachEntry(
  place: Place,
  entries: Entries,
  { except = [], isTakenApart }: { except?: string[]; isTakenApart?: boolean },
  store: (key: Code, item: Code) => Code,
): Code {
  const { scope, value } = place;
  const [key, item] = [scope.local("key"), scope.local("item")];
  return lines(
    `for (const ${key} of Object.keys(${value})) {`,
    passingOver(key, except, isTakenApart),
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

export function readCollection(shape: ShapeOf<"array" | "Set" | "tuple" | "Map">, place: Place): Code {
  const { scope, value } = place;
  const result = scope.local(shape.kind === "Map" ? "entries" : "items");
  const reading = (test: Code, empty: Code, fill: Code, key?: Shape): Code =>
    branches(
      [[test, lines(`const ${result} = ${empty};`, fill, `${value} = ${result};`)]],
      mismatch(place, [key && shape.kind === "Map" ? { ...shape, key } : shape]),
    );
  const isArray = `Array.isArray(${value})`;
  if (shape.kind === "tuple") return reading(tupleTest(shape, value), "[]", tupleItems(shape, place, result));
  if (shape.kind === "Set")
    return reading(
      isArray,
      "new Set()",
      eachItem(place, shape.item, 0, (item) => `${result}.add(${item});`),
    );
  if (shape.kind !== "Map") {
    // The first `push` makes room for 17 items, which is a fifth of a small object's time.
    const fill = eachItem(place, shape.item, 0, (item, index) => `${result}[${index}] = ${item};`);
    return reading(isArray, `new Array(${value}.length)`, fill);
  }
  const fromObject = (): Code => {
    const fill = eachEntry(place, shape, {}, (key, item) => `${result}.set(${key}, ${item});`);
    return reading(`$$isRecord(${value}) && $$isPlain(${value})`, "new Map()", fill, SIMPLE.string);
  };
  const store = (pair: Code): Code => `if (run.count === start) ${result}.set(${pair}[0], ${pair}[1]);`;
  const fromPairs = (): Code => reading(isArray, "new Map()", eachItem(place, pairOf(shape), 0, store));
  if (!mayBeOpaque(shape.key)) return isText(shape.key) ? fromObject() : fromPairs();
  return branches([[`$$isTextType(${scope.coder.typeOf(shape.key)})`, fromObject()]], fromPairs());
}
