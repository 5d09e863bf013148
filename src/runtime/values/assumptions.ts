// Cycles and long chains. A pair that is met again, or lies too deep for the call stack, counts as equal for now.
// So a failure is final, and it takes back whatever was assumed since its comparison began.
import type { Properties } from "../objects.js";
import { equalObjects } from "./equal-objects.js";
import type { Equal } from "./same.js";
import type { Pair, Stage, Traversal, Verdicts } from "./traversal.js";

const STAGE_DEPTH = 200;

function takeBack(state: Traversal, mark: number): void {
  for (const assumed of state.trail!.splice(mark)) assumed[0].delete(assumed[1]);
}

export function equalAssuming(a: object, b: object, state: Traversal, equalParts: Equal): boolean {
  const verdicts: Verdicts = state.pairs!.get(a) || new Map();
  if (verdicts.has(b)) return verdicts.get(b)!;
  if (state.depth > state.stage!.depthLimit) {
    state.stage!.postponed!.push([a, b]);
    return true;
  }
  state.pairs!.set(a, verdicts.set(b, true));
  const mark = state.trail!.push([verdicts, b]) - 1;
  let isEqual = false;
  try {
    isEqual = equalObjects(a as Properties, b as Properties, equalParts);
  } finally {
    if (!isEqual) takeBack(state, mark);
  }
  verdicts.set(b, isEqual);
  return isEqual;
}

/** Compares the pair, and then each pair that was postponed, on a stack of its own. */
export function equalInStages(a: object, b: object, state: Traversal, equalParts: Equal): boolean {
  state.pairs ||= new Map();
  const trail = (state.trail ||= []);
  const stageOf = (pair: Pair): Stage => ({
    pair,
    depthLimit: state.depth + STAGE_DEPTH,
    mark: trail.length,
  });
  const stages = [stageOf([a, b])];
  try {
    while ((state.stage = stages.pop())) {
      const { stage } = state;
      if (stage.postponed) {
        const next = stage.postponed.pop();
        if (next) stages.push(stage, stageOf(next));
        continue;
      }
      takeBack(state, stage.mark);
      stage.postponed = [];
      if (equalAssuming(stage.pair[0], stage.pair[1], state, equalParts)) {
        stages.push(stage);
        continue;
      }
      // The stage above runs again, since a set may have another partner to offer. It goes a level
      // further, to get past objects that a getter makes anew each time.
      const above = stages[stages.length - 1];
      if (!above) return false;
      above.postponed = undefined;
      above.depthLimit++;
    }
    return true;
  } finally {
    state.stage = undefined;
  }
}
