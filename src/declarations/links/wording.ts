// A fault, and what to do about it, in words.
import { GIVE_A_CODEC, type Fault } from "./fault.js";
import type { Remedy } from "./judge.js";
import { orderFor } from "./mends.js";
import { mention, type Sight } from "./sight.js";

function byHand(sight: Sight, { mends, type, advice = GIVE_A_CODEC }: Fault, name: string): string {
  const locked = [...mends, type].map(({ file }) => sight.factsOf(file)).find(({ lock }) => lock);
  if (!locked) return `${advice}.`;
  const codec = `\`codecs: { ${/\W/.test(name) ? `"${name}"` : name}: { from, to } }\``;
  const own = mends.length > 0 && !locked.isAmbient ? `${orderFor(sight, mends)}, or give` : "Give";
  return `--fix does not edit ${locked.lock}. ${own} it a codec where it is used: ${codec}.`;
}

/** `name` is what the field calls the type. */
export function explain(sight: Sight, fault: Fault, remedy: Remedy, name: string): string {
  const cause = `${mention(sight, fault.type)} ${fault.problem}.`;
  if ("mends" in remedy)
    return `${cause} ${orderFor(sight, fault.mends)}, or run "babel-derive types --fix".`;
  const { blocker } = remedy;
  if (blocker === fault) return `${cause} ${byHand(sight, fault, name)}`;
  const behind = `--fix cannot, since ${mention(sight, blocker.type)}, which it needs, ${blocker.problem}.`;
  return `${cause} ${orderFor(sight, fault.mends)}. ${behind} ${byHand(sight, blocker, blocker.type.name)}`;
}
