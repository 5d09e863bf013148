// A short cut for a field that is declared to hold an instance. Generated code passes in the call of the method:
// the engine remembers classes by call site, and a site here would see every class of the program.
// If `ask` has no answer or throws, the long way decides, and throws again where it should.
import { equal } from "./equal.js";
import { hash } from "./hash.js";
import { endComparison, traversal } from "./traversal.js";

export function equalNested(a: unknown, b: unknown, ask: (a: unknown, b: unknown) => unknown): boolean {
  const state = traversal();
  let verdict: unknown;
  // Only the outermost level can do without the records that end a cycle.
  if (state.depth === 0 && a !== b && a && b) {
    state.depth = 1;
    try {
      verdict = ask(a, b);
    } catch {
      // See above.
    }
    state.depth = 0;
    if (state.steps > 0) endComparison(state);
  }
  return typeof verdict === "boolean" ? verdict : equal(a, b);
}

export function hashNested(value: unknown, ask: (value: unknown) => unknown, shares = 1): number {
  const state = traversal();
  const whole = state.budget;
  let result: unknown;
  if (value && whole >= shares) {
    state.budget = whole / (shares * 8);
    try {
      result = ask(value);
    } catch {
      // See above.
    }
    state.budget = whole;
  }
  return typeof result === "number" ? result | 0 : hash(value, shares);
}
