// The generated nodes that need more than annotations to get past tsc.
import type * as t from "@babel/types";
import { DECORATORS_SOURCE } from "../../read/imports.js";
import { forEachChild } from "../../read/nodes.js";
import type { Change } from "./changes.js";
import type { Piece } from "./text.js";

type Print = (node: t.Node) => Piece;

export function isInlineHelper(node: t.Node): boolean {
  return "_compact" in node;
}

function names(node: t.Node, name: string): boolean {
  let found = node.type === "Identifier" && node.name === name;
  forEachChild(node, (child) => void (found ||= child.type !== "ImportDeclaration" && names(child, name)));
  return found;
}

/** The plugin keeps `import * as derive` for its types, and `noUnusedLocals` objects if only the decorators used it. */
export function dropIdleNamespaces(program: t.Program): void {
  program.body = program.body.filter(
    (node) =>
      node.type !== "ImportDeclaration" ||
      node.source.value !== DECORATORS_SOURCE ||
      node.specifiers.some(
        ({ type, local }) => type !== "ImportNamespaceSpecifier" || names(program, local.name),
      ),
  );
}

function functionIn(node: t.Node): t.Node {
  return (node.type === "ExportNamedDeclaration" && node.declaration) || node;
}

/**
 * tsc wants a function's overloads right above it. For a `standalone` function, those of an inline region are moved
 * there. With a sidecar they stay in it, and one uncallable overload here hides the untyped implementation.
 */
function signaturesOf(node: t.Node, changes: Change[], print: Print): string[] {
  const made = functionIn(node);
  if (made.type !== "FunctionDeclaration") return [];
  const declared = changes.flatMap((change) => {
    const removed = change.kind === "remove" ? functionIn(change.node) : undefined;
    return removed?.type === "TSDeclareFunction" && removed.id!.name === made.id!.name
      ? { ...removed, declare: false }
      : [];
  });
  const modifier = made === node ? "" : "export ";
  if (declared.length > 0) return declared.map((each) => modifier + print(each).text);
  return modifier ? [`${modifier}function ${made.id!.name}(this: never): never;`] : [];
}

/**
 * Prints a generated `constructor(...args)` as a last field, whose initializer runs at the same point. A real
 * constructor would change what the class takes, for tsc and in its decorator metadata. The field mentions itself for
 * `noUnusedLocals`.
 */
function asLastField({ body: { body } }: t.ClassMethod, print: Print): Piece[] {
  const statements = body.slice(1).flatMap((statement) => [print(statement), { text: " " }]);
  return [
    { text: "#constructed: unknown = (() => { " },
    ...statements,
    { text: "return #constructed in this; })();" },
  ];
}

function passesArgumentsOn(node: t.Node): node is t.ClassMethod {
  return node.type === "ClassMethod" && node.kind === "constructor" && node.params[0]?.type === "RestElement";
}

export function printForChecker(node: t.Node, changes: Change[], print: Print, lineEnd: string): Piece[] {
  // They are minified, one to a line, and come after the last line of the user's code.
  if (isInlineHelper(node)) return [{ text: `${lineEnd === "\n" ? "" : "\n"}// @ts-ignore\n` }, print(node)];
  if (passesArgumentsOn(node)) return asLastField(node, print);
  return [...signaturesOf(node, changes, print).map((text) => ({ text: text + lineEnd })), print(node)];
}
