import { lines, quote, when } from "../../expansion/code.js";
import { expression, text } from "../../options/readers.js";
import { shareOneType } from "../../read/same-type.js";
import { eitherOf } from "../../runtime/json/types/type.js";
import { defineDerive } from "../derive.js";
import { zeroOfType } from "../construction/defaults.js";
import {
  factorySignature,
  factoryStatic,
  isConstructible,
  needsZero,
  parameterList,
  positionalBody,
  positionsOf,
} from "../construction/positional.js";

export const Make = defineDerive({
  name: "Make",
  onClass: { rename: text },
  onField: { default: expression },
  coversAnyBase: true,
  expand(target) {
    if (!isConstructible(target)) return;
    const member = factoryStatic(target.options, "make");
    const all = positionsOf(target);
    const taken = all.filter(({ isSkipped }) => !isSkipped);
    const [first, ...others] = taken;
    const fills = others.length > 0 && shareOneType(taken.map(({ field }) => field));
    const zeroless = taken.find((each) => needsZero(each) && !zeroOfType(target, each.field.type));
    const counts = [...(zeroless ? [] : [0]), ...(fills ? [1] : []), ...(first ? [taken.length] : [])];
    const refusal = quote(
      `${target.model.name}.${member.name}() takes ${eitherOf(counts.map(String))} arguments, not `,
    );
    const ending = quote(zeroless ? `. To take none, it needs a default for ${zeroless.field.name}.` : ".");
    const isRefused = counts.map((count) => `arguments.length !== ${count}`).join(" && ");

    target.add({
      ...member,
      doc: `Creates an instance from ${eitherOf([...(zeroless ? [] : ["zero values"]), ...(fills ? ["one value for all fields"] : []), "a value for each field"])}.`,
      parameters: taken.map((position) => position.name),
      body: lines(
        `if (${isRefused}) throw new TypeError(${refusal} + arguments.length + ${ending});`,
        !zeroless && when(first && "arguments.length === 0", positionalBody(target, all, [], true)),
        fills &&
          when("arguments.length === 1", lines(others.map((other) => `${other.name} = ${first!.name};`))),
        first && positionalBody(target, all, taken),
      ),
      type: (types) =>
        [
          ...(zeroless ? [] : [""]),
          ...(fills ? [`value: ${types.field(first!.field)}`] : []),
          ...(first ? [parameterList(types, taken, false)] : []),
        ].map((parameters) => factorySignature(types, parameters)),
    });
  },
});
