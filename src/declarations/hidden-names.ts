import type { ClassOutput } from "../expansion/class-output.js";
import { namespaceBodiesOf } from "../read/namesakes.js";
import { declaredIn, type Space } from "../read/scope.js";

/** Whether something that stands nearer to a declaration takes a name away from it. */
export type Hides = (name: string, space: Space) => boolean;

/** Inside a class's namespace, its members hide the file's names. */
export function hiddenInNamespace(output: ClassOutput): Hides {
  const statics = new Set(output.members.filter(({ isStatic }) => isStatic).map(({ name }) => name));
  // The user's own `namespace Name { … }` merges with the class too.
  const { binding, statement } = output.model;
  const blocks = namespaceBodiesOf(binding!, statement!.parent!);
  return (name, space) =>
    (space === "value" ? statics : output.nestedTypeNames).has(name) ||
    blocks.some((block) => declaredIn(block, name, space)?.statement?.type === "ExportNamedDeclaration");
}
