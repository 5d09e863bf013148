// A union goes by the kind of the data, then by its tags, and only then tries its members.
import { own } from "../../objects.js";
import { noneFits, readLevel, startAttempts } from "../nested.js";
import { mismatch, type Reader, type Run } from "../run.js";
import { isRecord } from "../values.js";
import { choiceOf, narrowed, optionOf, rivalsOf, type Choice, type Option } from "./choice.js";
import { eitherOf, keysOfField, type JsonType } from "./type.js";

/**
 * The first option that fits, unless a rival of it fits too. A class that has rivals is constructed only once they
 * have failed. This is one loop, since it is on the stack for each level of the data.
 */
function tryOptions(all: Option[], data: unknown, run: Run, depth: number, expected: string): unknown {
  const { count } = run;
  const memo = startAttempts(run);
  let options = all;
  let best: { option: Option; value: unknown; isMade: boolean } | undefined;
  for (let next = 0; !run.isTooDeep && (options[next] || best); next++) {
    if (!options[next] && best!.isMade) break;
    const option = options[next] ?? best!.option;
    const rivals = options[next] ? rivalsOf(options, option, data) : [];
    const isMade = rivals.length === 0 || !option.type.Class;
    const value = isMade
      ? readLevel(option.type.read, data, run, depth)
      : option.type.readInto!(data, run, depth + 1, {});
    if (run.count === count) {
      best = { option, value, isMade };
      options = rivals;
      next = -1;
    } else if (option === best?.option) {
      // Its fields fit and its constructor refuses, so the search starts again without it.
      options = all = all.filter((each) => each !== option);
      best = undefined;
      next = -1;
    }
    run.count = count;
  }
  run.memo = memo;
  return best?.isMade && !run.isTooDeep ? best.value : noneFits(run, data, expected);
}

export function unionReader(members: JsonType[], expected: string): Reader {
  const options = members.map((type) => optionOf(type, keysOfField));
  const ofKind = (kind: JsonType["kind"]): Choice =>
    choiceOf(options.filter(({ type }) => (type.kind ?? kind) === kind));
  const objects = ofKind("object");
  const arrays = ofKind("array");
  const scalars = ofKind("scalar");
  return (data, run, depth) => {
    let choice = isRecord(data) ? objects : Array.isArray(data) ? arrays : scalars;
    // Whether the data has picked what is left, so that its issues are the ones to report.
    let isPicked = true;
    while (choice.key !== undefined && isRecord(data)) {
      const { key, values } = choice;
      choice = narrowed(choice, data);
      if (choice.options.length === 0) {
        const tags = eitherOf(Array.from(values, (value) => JSON.stringify(value)));
        return mismatch(run, own(data, key), tags, [key]);
      }
      isPicked = choice.options[0]!.tags.has(key);
    }
    const first = choice.options[0]?.type;
    if (choice.options.length === 1 && isPicked && first!.kind) return first!.read(data, run, depth);
    return tryOptions(choice.options, data, run, depth, expected);
  };
}
