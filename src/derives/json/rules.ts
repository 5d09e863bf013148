// The rules of a field or a companion, tested as the JSON is read.
import { lines, list, type Code } from "../../expansion/code.js";
import { alternatives, isOpaque, isText, partsOf, without } from "../../shapes/queries.js";
import { anyOf, type Shape } from "../../shapes/shape.js";
import { joinKinds, ruleTests, type Kinds, type Rules } from "../rules/index.js";
import type { Place } from "./reading/place.js";

export function kindsOf(shape: Shape): Kinds {
  return joinKinds(
    alternatives(without(shape, "null", "undefined")).map((each): Kinds => {
      if (each.kind === "link" && each.structure) return kindsOf(each.structure);
      if (each.kind === "link" && each.model) return [{ kind: "other" }];
      if (isOpaque(each) || /^(unknown|anything|custom)$/.test(each.kind)) return undefined;
      if ("item" in each || each.kind === "tuple")
        return [{ kind: each.kind === "Set" ? "set" : "array", items: () => kindsOf(anyOf(partsOf(each))) }];
      const kind = isText(each) ? "string" : each.kind === "literal" ? typeof each.value : each.kind;
      return [{ kind: kind === "string" || kind === "number" || kind === "bigint" ? kind : "other" }];
    }),
  );
}

export function testRules(
  rules: Rules,
  shape: Shape,
  { scope, value, path }: Pick<Place, "scope" | "value" | "path">,
): Code {
  const onBroken = (message: Code, inner: Code[]): Code =>
    `$$brokenRule(run, ${message}, ${list([...path, ...inner])});`;
  return ruleTests(rules, value, kindsOf(shape), { out: scope.coder.out, local: scope.local, onBroken });
}

/**
 * A rule passes over a value of another kind, so most can run even where reading has failed. A list that was read only
 * in part would seem to break `minItems` or `uniqueItems`, so those wait for success.
 */
export function readAndTest(reading: Code, rules: Rules | undefined, shape: Shape, place: Place): Code {
  if (!rules?.length) return reading;
  const tests = testRules(rules, shape, place);
  const needsWholeList = (all: Rules): boolean =>
    all.some(
      (rule) =>
        rule.name === "uniqueItems" ||
        rule.name === "minItems" ||
        (rule.name === "items" && needsWholeList(rule.value)),
    );
  if (!needsWholeList(rules) && kindsOf(shape)) return lines(reading, tests);
  const before = place.scope.local("before");
  return lines(`const ${before} = run.count;`, reading, `if (run.count === ${before}) {\n${tests}\n}`);
}
