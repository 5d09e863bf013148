import { lines, quote, when } from "../expansion/code.js";
import { BY_RENAME } from "../expansion/member.js";
import { staticName } from "../naming/identifiers.js";
import { expression, text } from "../options/readers.js";
import { shareOneType } from "../read/same-type.js";
import { defineDerive } from "./derive.js";
import {
  factorySignature,
  isConstructible,
  parameterList,
  positionalBody,
  positionsOf,
} from "./shared/positional.js";

function inWords(counts: number[]): string {
  return counts.length === 1 ? `${counts[0]}` : `${counts.slice(0, -1).join(", ")} or ${counts.at(-1)}`;
}

export const Make = defineDerive({
  name: "Make",
  onClass: { rename: text },
  onField: { default: expression },
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    const name = staticName(target.options.rename ?? "make");
    const all = positionsOf(target);
    const taken = all.filter(({ isSkipped }) => !isSkipped);
    const [first, ...others] = taken;
    const fills = others.length > 0 && shareOneType(taken.map(({ field }) => field));
    const counts = [0, ...(fills ? [1] : []), ...(first ? [taken.length] : [])];
    const refusal = quote(`${target.model.name}.${name}() takes ${inWords(counts)} arguments, not `);
    const isRefused = counts.map((count) => `arguments.length !== ${count}`).join(" && ");

    target.add({
      name,
      renamedBy: BY_RENAME,
      isStatic: true,
      doc: `Creates an instance from zero values, ${fills ? "from one value for all fields, " : ""}or from a value for each field.`,
      parameters: taken.map((position) => position.name),
      body: lines(
        `if (${isRefused}) throw new TypeError(${refusal} + arguments.length + ".");`,
        when(first && "arguments.length === 0", positionalBody(target, all, [], true)),
        fills &&
          when("arguments.length === 1", lines(others.map((other) => `${other.name} = ${first!.name};`))),
        first && positionalBody(target, all, taken),
      ),
      type: (types) =>
        [
          "",
          ...(fills ? [`value: ${types.field(first!.field)}`] : []),
          ...(first ? [parameterList(types, taken, false)] : []),
        ].map((parameters) => factorySignature(types, parameters)),
    });
  },
});
