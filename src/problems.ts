import type { Node } from "@babel/types";

export interface Problem {
  node: Node;
  message: string;
}

/** Collects the mistakes in one file, so that they are reported together. */
export class Problems {
  readonly #errors = new Map<string, Problem>();
  readonly #warnings = new Map<string, Problem>();

  report(node: Node, message: string): undefined {
    return add(this.#errors, { node, message });
  }

  /** For code that works and will surprise. Only what writes declarations prints it, and nothing fails. */
  warn(node: Node, message: string): undefined {
    return add(this.#warnings, { node, message });
  }

  list(): Problem[] {
    return inSourceOrder(this.#errors);
  }

  warnings(): Problem[] {
    return inSourceOrder(this.#warnings);
  }
}

/** A base class is read once for each subclass; its mistakes still count once. */
function add(found: Map<string, Problem>, problem: Problem): undefined {
  found.set(`${problem.node.start}:${problem.message}`, problem);
  return undefined;
}

function inSourceOrder(found: Map<string, Problem>): Problem[] {
  return [...found.values()].sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0));
}
