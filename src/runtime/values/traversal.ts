// A graph can pass through the classes of many files and releases, so they all share one `Traversal`.
// Its shape is published: it may gain optional entries, and nothing else may change.
import { key } from "../published.js";

export type Pair = [object, object];

/** What is known or assumed about one object, by the object that it was compared with. */
export type Verdicts = Map<object, boolean>;

/** A run of comparisons that stops at a depth which the call stack can bear. */
export interface Stage {
  pair: Pair;
  depthLimit: number;
  /** The length of the trail before the run. */
  mark: number;
  /** The pairs at the limit, which count as equal until their own stage has run. */
  postponed?: Pair[];
}

export interface Traversal {
  depth: number;
  steps: number;
  pairs: Map<object, Verdicts> | null;
  /** The assumptions in the order in which they were made. */
  trail: [Verdicts, object][] | null;
  /** How many more objects a hash may look into. */
  budget: number;
  stage?: Stage;
  /** The objects that are being printed, outermost first. */
  shown?: object[];
}

let sharedTraversal: Traversal | undefined;

export function traversal(): Traversal {
  return sharedTraversal || (sharedTraversal = findTraversal());
}

function findTraversal(): Traversal {
  const name = key("traversal");
  const host = (typeof globalThis === "object" ? globalThis : {}) as Record<symbol, Traversal | undefined>;
  const value = host[name] || { depth: 0, steps: 0, pairs: null, trail: null, budget: 65536 };
  // A frozen global takes no property, and this does not throw then.
  Reflect.defineProperty(host, name, { value });
  return value;
}

/** Forgets the records of the outermost comparison. */
export function endComparison(state: Traversal): void {
  state.steps = 0;
  state.pairs = state.trail = null;
}
