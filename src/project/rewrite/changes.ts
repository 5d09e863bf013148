import type * as t from "@babel/types";
import { isNode } from "../../read/nodes.js";
import type { Fields, Original } from "./original.js";

/** What the plugin did to a file, in terms of the user's text. */
export type Change =
  | { kind: "remove"; node: t.Node }
  | { kind: "replace"; node: t.Node; by: t.Node; parent: t.Node }
  | { kind: "name"; node: t.Class }
  /** Without `after`, they go before `first`, which is what the list started with. */
  | { kind: "insert"; nodes: t.Node[]; after?: t.Node; first?: t.Node; parent: t.Node };

const NOT_SYNTAX = /^(?:(?:leading|trailing|inner)Comments|extra|loc|_\w+)$/;
const HOLDS_A_LIST = /^(?:Program|BlockStatement|StaticBlock|ClassBody|TSModuleBlock|SwitchCase)$/;

function listOf(value: unknown): unknown[] {
  return Array.isArray(value) ? value : [value];
}

function isList(node: t.Node, key: string): boolean {
  return key === "decorators" || (HOLDS_A_LIST.test(node.type) && (key === "body" || key === "consequent"));
}

/** Whether each difference under the key is one node in the place of another. */
function isReplacement(before: unknown[], now: unknown[]): boolean {
  return (
    before.length === now.length &&
    before.every((old, at) => old === now[at] || (isNode(old) && isNode(now[at])))
  );
}

export function changesIn(root: t.Node, original: Original): Change[] {
  const changes: Change[] = [];

  function compareList(parent: t.Node, before: t.Node[], now: t.Node[]): void {
    const [had, has] = [new Set(before), new Set(now)];
    for (const node of before) if (!has.has(node)) changes.push({ kind: "remove", node });
    let after: t.Node | undefined;
    let nodes: t.Node[] = [];
    for (const node of now) {
      if (had.has(node)) {
        [after, nodes] = [node, []];
        compare(node, parent);
      } else if (nodes.push(node) === 1) {
        changes.push({ kind: "insert", nodes, after, first: before[0], parent });
      }
    }
  }

  function compare(node: t.Node, parent: t.Node): void {
    const [before, now] = [original.fieldsOf(node)!, node as unknown as Fields];
    const isNamed = node.type.startsWith("Class") && !before.id && !!now.id;
    const keys = [...new Set([...Object.keys(before), ...Object.keys(now)])].filter(
      (key) => !NOT_SYNTAX.test(key) && !(isNamed && key === "id"),
    );
    if (keys.some((key) => !isList(node, key) && !isReplacement(listOf(before[key]), listOf(now[key]))))
      return void changes.push({ kind: "replace", node, by: node, parent });

    if (isNamed) changes.push({ kind: "name", node: node as t.Class });
    for (const key of keys) {
      if (isList(node, key)) {
        compareList(node, (before[key] ?? []) as t.Node[], (now[key] ?? []) as t.Node[]);
        continue;
      }
      listOf(before[key]).forEach((old, at) => {
        const by = listOf(now[key])[at] as t.Node;
        if (!isNode(old)) return;
        if (old === by) compare(old, node);
        else changes.push({ kind: "replace", node: old, by, parent: node });
      });
    }
  }

  compare(root, root);
  return changes;
}

/** The nodes that a change brings, each with the node that holds it. */
export function newNodesOf(change: Change): { node: t.Node; parent: t.Node }[] {
  if (change.kind === "insert") return change.nodes.map((node) => ({ node, parent: change.parent }));
  return change.kind === "replace" ? [{ node: change.by, parent: change.parent }] : [];
}
