import type * as t from "@babel/types";
import type { ClassOutput } from "../expansion/class-output.js";
import { declaredIn, type Space } from "../read/scope.js";
import { dottedName } from "../read/nodes.js";

/** Whether something that stands nearer to a declaration takes a name away from it. */
export type Hides = (name: string, space: Space) => boolean;

export const HIDES_NOTHING: Hides = () => false;

/** The bodies of the user's own `namespace Name { … }`, which merge with the class. */
function mergedBlocks({ model: { binding, statement } }: ClassOutput): t.Node[] {
  const { body } = statement!.parent!.node as t.Program | t.TSModuleBlock;
  return body.flatMap((sibling) => {
    const node = sibling.type === "ExportNamedDeclaration" ? sibling.declaration : sibling;
    return node?.type === "TSModuleDeclaration" && dottedName(node.id)?.join() === binding
      ? (node.body ?? [])
      : [];
  });
}

/** Inside a class's namespace, its members hide the file's names. */
export function hiddenInNamespace(output: ClassOutput): Hides {
  const statics = new Set(output.members.filter(({ isStatic }) => isStatic).map(({ name }) => name));
  const blocks = mergedBlocks(output).map((node) => ({ node }));
  return (name, space) =>
    (space === "value" ? statics : output.nestedTypeNames).has(name) ||
    blocks.some((block) => declaredIn(block, name, space)?.statement?.type === "ExportNamedDeclaration");
}
