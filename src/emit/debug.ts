import { hookOf } from "../expansion/published.js";
import { debuggedUses } from "../options/requests.js";
import type { DecoratorUse } from "../read/model.js";
import { ClassEmitter } from "./class-emitter.js";
import type { Linker } from "./linker.js";

/** What `debug: true` prints: for each class, the members of the decorators that ask for it. */
export function debugTexts(linker: Linker): string[] {
  const { expansion } = linker;
  const { types, print } = linker.host;
  const uses = new Set([...expansion.file.classes.values()].flatMap(debuggedUses));
  const isAsked = ({ use }: { use: DecoratorUse }): boolean => uses.has(use);
  return [...expansion.outputs.values()].flatMap((output) => {
    const members = [...output.members.filter(isAsked), ...hookOf(output.published.filter(isAsked))];
    if (members.length === 0) return [];
    const emitter = new ClassEmitter(output, linker);
    const decorators = [...new Set(members.map(({ use }) => `@${use.name}`))].join(", ");
    const body = types.classBody(emitter.members(members));
    const declaration = types.classDeclaration(types.identifier(output.innerName), null, body);
    const functions = output.functions.filter(isAsked).map((member) => emitter.function(member, false));
    return `${decorators} on ${output.model.name}\n${print([...emitter.statements(output.before), declaration, ...functions])}`;
  });
}
