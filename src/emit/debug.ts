import type { ClassOutput } from "../expansion/class-output.js";
import type { Expansion } from "../expansion/expansion.js";
import { hookOf } from "../expansion/published.js";
import { debuggedUses } from "../options/requests.js";
import type { DecoratorUse } from "../read/model.js";
import type { ClassEmitter } from "./class-emitter.js";
import type { Host } from "./host.js";

/** What `debug: true` prints: for each class, the members of the decorators that ask for it. */
export function debugTexts(
  expansion: Expansion,
  emitterOf: (output: ClassOutput) => ClassEmitter,
  { types, print }: Host,
): string[] {
  const uses = new Set([...expansion.file.classes.values()].flatMap(debuggedUses));
  const isAsked = ({ use }: { use: DecoratorUse }): boolean => uses.has(use);
  return [...expansion.outputs.values()].flatMap((output) => {
    const members = [...output.members.filter(isAsked), ...hookOf(output.published.filter(isAsked))];
    if (members.length === 0) return [];
    const emitter = emitterOf(output);
    const decorators = [...new Set(members.map(({ use }) => `@${use.name}`))].join(", ");
    const declaration = types.classDeclaration(
      types.identifier(output.innerName),
      null,
      types.classBody(emitter.members(members)),
    );
    const functions = output.functions.filter(isAsked).map((member) => emitter.function(member, false));
    return `${decorators} on ${output.model.name}\n${print([...emitter.statements(output.before), declaration, ...functions])}`;
  });
}
