// The schema of an object, for a class and for an object type alike.
import { list, quote, type Code } from "../../../expansion/code.js";
import { allows, alternatives, isText, mayBeOpaque } from "../../../shapes/queries.js";
import type { Property, Shape, ShapeOf } from "../../../shapes/shape.js";
import { ruleKeywords, type Rules } from "../../rules/index.js";
import type { Coder } from "../coder.js";
import { isUnseen } from "../linking/classes.js";
import { isRead, isWritten } from "../properties.js";
import { literalDefault } from "./defaults.js";
import { byWay, codeOf, descriptionOf, withKeywords, type Draft } from "./draft.js";

type DraftOf = (coder: Coder, shape: Shape) => Draft;

/** Rules apply to the value. So none describes a codec's JSON, nor `uniqueItems` the array that a Set is read from. */
export function withRules(coder: Coder, draft: Draft, shape: Shape, all: Rules = []): Draft {
  const isCoded = alternatives(shape).some((each) => each.kind === "custom" && each.codec);
  const rules = all.filter(({ name }) => !isCoded && !(name === "uniqueItems" && allows(shape, "Set")));
  if (rules.length === 0) return draft;
  return `$$ruledSchema(drafting, ${codeOf(draft)}, ${ruleKeywords(rules, coder.out)})`;
}

function propertyCode(coder: Coder, property: Property, draftOf: DraftOf): Code | undefined {
  const { shape, rules, goes, doc } = property;
  const { isStrict, isDescribed } = coder.settings;
  const code = codeOf(
    withKeywords(withRules(coder, draftOf(coder, shape), shape, rules), {
      description: isDescribed && descriptionOf(doc),
      default: literalDefault(property),
      readOnly: goes === "out" && "true",
      writeOnly: goes === "in" && "true",
    }),
  );
  // Where unknown keys are refused, one that is passed over must still be known.
  const passedOver =
    isStrict === true
      ? "{ readOnly: true }"
      : isStrict
        ? `${isStrict} ? { readOnly: true } : undefined`
        : undefined;
  return byWay(isRead(property) ? code : passedOver, isWritten(property) ? code : undefined);
}

function keysSchema(coder: Coder, key: Shape, draftOf: DraftOf): Code | undefined {
  if (allows(key, "string")) return undefined;
  const isSpelled = isText(key) || mayBeOpaque(key);
  const draft = isSpelled
    ? draftOf(coder, key)
    : alternatives(key).length === 1 && { pattern: quote(NUMERAL) };
  return draft ? `$$isOpenApi(drafting) ? undefined : ${codeOf(draft)}` : undefined;
}

const NUMERAL = "^-?(?:0|[1-9]\\d*)(?:\\.\\d+)?(?:e[+-]\\d+)?$";

export function objectDraft(
  coder: Coder,
  { properties: all, rest, doc }: Pick<ShapeOf<"object">, "properties" | "rest" | "doc">,
  draftOf: DraftOf,
): Draft {
  const { isStrict, isDescribed } = coder.settings;
  const properties = all.filter(({ goes }) => goes !== "nowhere");
  const present = properties.filter(({ shape }) => !allows(shape, "undefined"));
  const unsure = (each: Property): Shape[] => alternatives(each.shape).filter(isUnseen);
  const keyCode = (each: Property): Code => {
    const tests = unsure(each).map((part) => `$$isOptionalType(${coder.typeOf(part)})`);
    return tests.length > 0 ? `${tests.join(" || ")} ? undefined : ${quote(each.key)}` : quote(each.key);
  };
  const keys = (chosen: Property[]): Code | undefined =>
    chosen.length > 0 ? list(chosen.map(keyCode)) : undefined;
  const mustBeGiven = (each: Property): boolean => isRead(each) && !each.isDefaulted;
  const refusal = isStrict === true ? "false" : isStrict && `${isStrict} ? false : undefined`;
  const draft = {
    type: '"object"',
    description: isDescribed && descriptionOf(doc),
    properties:
      (properties.length > 0 || !rest) &&
      codeOf(Object.fromEntries(properties.map((each) => [each.key, propertyCode(coder, each, draftOf)]))),
    required: byWay(keys(present.filter(mustBeGiven)), keys(present.filter(isWritten))),
    additionalProperties: rest ? codeOf(draftOf(coder, rest.value)) : refusal,
    propertyNames: rest && properties.length === 0 && keysSchema(coder, rest.key, draftOf),
  };
  return present.some((each) => unsure(each).length > 0) ? `$$objectSchema(${codeOf(draft)})` : draft;
}
