import type * as t from "@babel/types";
import { forEachChild } from "../../read/nodes.js";

export type Fields = Record<string, unknown>;

/** A file's tree as it was before the plugin changed it in place. */
export class Original {
  readonly #fields = new Map<t.Node, Fields>();
  readonly #locations = new Map<unknown, t.Node>();
  readonly names = new Set<string>();

  constructor(root: t.Node) {
    this.#record(root);
  }

  /** Nothing for a node that is new. */
  fieldsOf(node: t.Node): Fields | undefined {
    return this.#fields.get(node);
  }

  /** Also true of a copy, such as a function that has moved out of a decorator's options. */
  isWritten(node: t.Node): boolean {
    return this.#locations.has(node.loc);
  }

  /** Like `fieldsOf`, and for a copy it gives the fields of the node that was copied. */
  fieldsAt(node: t.Node): Fields | undefined {
    return this.#fields.get(this.#locations.get(node.loc) ?? node);
  }

  #record(node: t.Node): void {
    const fields: Fields = { ...node };
    for (const [key, value] of Object.entries(fields)) if (Array.isArray(value)) fields[key] = [...value];
    this.#fields.set(node, fields);
    if (node.loc) this.#locations.set(node.loc, node);
    if (node.type === "Identifier") this.names.add(node.name);
    forEachChild(node, (child) => this.#record(child));
  }
}
