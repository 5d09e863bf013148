// A value of a union is written by the first member that takes it, the likeliest first.
import { isObject, isPlain, tagOf, type Properties } from "../../objects.js";
import { unwritable } from "../writing.js";
import { choiceOf, narrowed, optionOf, rivalsOf, type Option } from "./choice.js";
import type { JsonType } from "./type.js";

type Outcome = { json: unknown } | { error: unknown };

/** What each union made of each object, while members are tried. That keeps nested unions linear. */
let writtenByUnions: Map<unknown, Map<unknown, Outcome>> | undefined;

function remembered(union: unknown, value: unknown, write: () => unknown): unknown {
  const outer = writtenByUnions;
  const all = (writtenByUnions ??= new Map());
  const outcomes: Map<unknown, Outcome> = all.get(union) ?? all.set(union, new Map()).get(union);
  try {
    if (!outcomes.has(value)) outcomes.set(value, { json: write() });
  } catch (error) {
    outcomes.set(value, { error });
  } finally {
    writtenByUnions = outer;
  }
  const outcome = outcomes.get(value)!;
  if ("error" in outcome) throw outcome.error;
  return outcome.json;
}

export function unionWriter(members: JsonType[], expected: string): JsonType["write"] {
  const classes = members.filter(({ Class }) => Class);
  const objects = members.filter(({ Class, fields }) => fields && !Class);
  const codecs = members.filter(({ writesAll }) => writesAll === "byCodec");
  const keepers = members.filter(({ writesAll }) => writesAll === "asItIs");
  const others = members.filter(({ Class, fields, writesAll }) => !Class && !fields && !writesAll);
  const root = choiceOf(objects.map((type) => optionOf(type, ({ name }) => [name])));

  /** If a member such as `unknown` would keep every key, an object type is taken only if it drops none. */
  const optionsFor = (value: Properties): Option[] => {
    let choice = root;
    while (choice.key !== undefined) choice = narrowed(choice, value);
    return choice.options.filter(
      ({ type, keys }) => !keepers[0] || type.open || Object.keys(value).every((key) => keys!.has(key)),
    );
  };

  return (value, field, key) => {
    const isOrdinary = isObject(value) && tagOf(value) === "Object";
    const hasWriter = typeof (value as Properties | undefined)?.toJSON === "function";
    const owners = classes.filter(({ Class }) => typeof Class === "function" && value instanceof Class);
    const options = isOrdinary ? optionsFor(value) : [];
    const before = !hasWriter ? [] : owners[0] ? owners : isOrdinary ? classes : [];
    const unplain = isOrdinary && !isPlain(value) ? codecs : [];
    const after = (isOrdinary ? others.filter(({ kind }) => !kind) : others).concat(
      hasWriter && !before[0] ? classes : [],
      unplain[0] ? [] : codecs,
      keepers,
    );
    const first = before.concat(unplain);
    const only = first[0] ?? options[0]?.type ?? after[0];
    if (first.length + options.length + after.length === 1 || (only?.Class && !only.layout?.generic))
      return only!.write(value, field, key);

    return remembered(root, value, () => {
      const errors: unknown[] = [];
      let written: { json: unknown } | undefined;
      const waiting = first.concat(
        options.map(({ type }) => type),
        after,
      );
      for (let type = waiting.shift(); type; type = waiting.shift()) {
        try {
          written = { json: type.write(value, field, key) };
        } catch (error) {
          errors.push(error);
          continue;
        }
        const option = options.find((each) => each.type === type);
        const rivals = option ? rivalsOf(options, option, value) : [];
        waiting.length = 0;
        for (const rival of rivals) waiting.push(rival.type);
      }
      if (written) return written.json;
      throw isObject(value) && errors.length > 0 ? errors[0] : unwritable(value, field, expected);
    });
  };
}
