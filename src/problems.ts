import type { Node } from "@babel/types";

export interface Problem {
  node: Node;
  message: string;
}

/** Collects the mistakes in one file, so that they are reported together. */
export class Problems {
  readonly #found = new Map<string, Problem>();

  /** A base class is read once for each subclass; its mistakes still count once. */
  report(node: Node, message: string): undefined {
    this.#found.set(`${node.start}:${message}`, { node, message });
    return undefined;
  }

  list(): Problem[] {
    return [...this.#found.values()].sort((a, b) => (a.node.start ?? 0) - (b.node.start ?? 0));
  }
}
